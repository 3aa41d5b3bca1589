# Settings for hands-free control of a phone, in Croatian: ./voiced run --config config/hr/phone.yaml --model FILE
# docs/dialer.md describes the profile, and config/voiced.yaml lists every setting.
version: 1
grammar: phone.commands.yaml
site: phone
prompts: speak
