# Settings for a robot arm, in Macedonian: ./voiced run --config config/mk/robot-arm.yaml --model FILE
# docs/robot.md describes the profile, and config/voiced.yaml lists every setting.
version: 1
grammar: robot-arm.commands.yaml
site: arm

# A chime for each question. What a device has to say is spoken all the same.
prompts: chime
