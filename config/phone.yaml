# Settings for hands-free control of a phone: ./voiced run --config config/phone.yaml
# docs/dialer.md describes the profile, and config/voiced.yaml lists every setting.
version: 1
grammar: phone.commands.yaml
site: phone
prompts: speak
