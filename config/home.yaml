# Settings for Home Assistant: ./voiced run --config config/home.yaml --home-assistant-url URL --home-assistant-token-file FILE
# docs/home-assistant.md describes the profile, and config/voiced.yaml lists every setting.
version: 1
grammar: home.commands.yaml
site: home

# Assist's answers are spoken.
prompts: speak
