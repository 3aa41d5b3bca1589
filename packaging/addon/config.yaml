name: VoiceDaemon
slug: voiced
version: "@VERSION@"
description: Offline voice control, and speech-to-text for Assist that knows your entities' names
arch: [amd64, aarch64]
homeassistant_api: true
services: ["mqtt:want"]
discovery: [wyoming]
audio: true
# A commands.yaml in the add-on's own folder takes the place of the home profile.
map: [addon_config]
options:
  microphone: false
  sensitivity: 0.5
schema:
  microphone: bool
  sensitivity: float(0,1)
  device: str?
