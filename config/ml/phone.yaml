# Settings for hands-free control of a phone, in Malayalam: ./voiced run --config config/ml/phone.yaml --model FILE
# docs/dialer.md describes the profile, and config/voiced.yaml lists every setting.
version: 1
grammar: phone.commands.yaml
site: phone
prompts: speak
