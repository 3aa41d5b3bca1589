# Settings for `voiced run`. Each commented line shows the default, or an example where the text says so.
# A VOICED_* variable overrides this file (VOICED_SITE=kitchen), and a flag overrides both (--site kitchen).
# Paths start from this file's folder. Times are in seconds.
version: 1

# The commands to listen for.
grammar: commands.yaml

# A language code or a model file. Without it, the grammar's language picks the model. For example:
#model: en

# Part of a name from `voiced devices`, an audio file, "browser" for the console alone, or "-" for 16 kHz 16-bit mono PCM on standard input.
#input: default

# The one channel to hear, counted from 1, and the one that holds what the loudspeaker plays. `voiced doctor` shows them all.
# "auto" knows some arrays by their names, and otherwise follows the speech.
#channel: auto
#echo_channel: auto

# The loudspeaker: part of a card's name, or pulse:SINK. Prompts are played on it, and what it plays is taken out of the input.
#output: default
#echo_cancellation: on

# Whether to wait for a microphone that is missing at the start. "auto" waits under systemd, and for the default input while the
# console is on. Otherwise it stops with a message.
#wait_for_microphone: auto

# "embedded" runs a broker on 127.0.0.1. For your own broker, give its address: mqtt://localhost:1883, or mqtts://... for TLS.
#broker: embedded
#embedded_port: 1883

# 0.0.0.0 opens the embedded broker to other machines. Any address but 127.0.0.1 needs the two settings below.
#embedded_address: 127.0.0.1

# What the daemon logs in with, and what the embedded broker asks of its clients. The file holds the password alone.
# Without password_file, systemd's credential "mqtt-password" is used if there is one.
#username: off
#password_file: off

# For mqtts://, in PEM: a private authority to trust instead of the system's, and a client certificate with its key.
#ca_file: off
#certificate_file: off
#key_file: off

# This daemon's name in topics: voiced/<site>/command
#site: default

# From 0 to 1. Higher misses fewer commands; lower accepts fewer false ones.
#sensitivity: 0.5

# If the grammar has a wake phrase: how long the daemon stays awake after it, or after a command.
#awake_time: 8

# The longest wait after a whole command, in case it goes on. Less answers sooner, but cuts off those who hesitate.
# More, up to 3 s, is awaited after every command, which leaves time to think or to say "no, left".
#end_pause: 0.78

# The length at which an utterance is cut off.
#maximum_utterance: 20

# A command that the broker has not taken in this time is dropped and logged, so that nothing acts on it late.
#command_expiry: 2

# Where lists and all that the console makes are kept. The default is the folder that systemd gives, or else ~/.local/state/voiced.
#state_directory: default

# Questions are always published. "chime" also marks them with a sound, and "speak" says them through espeak-ng.
#prompts: off
#prompt_timeout: 8

# Listen only while a button is held over MQTT.
#push_to_talk: off

# A topic on which a device answers every action, and how long to wait for that. A failure drops the rest of what was said.
#reply_topic: off
#reply_timeout: 5

# Whether commands and near misses are noted in the state folder, for `voiced history`. Other talk never is.
#history: on

# For the dialer: a vCard or CSV file of the people to call, and the topic on which baresip takes commands.
#contacts: off
#baresip_topic: /baresip/command/voiced

# A folder in which to save each utterance. Without one, no audio is stored.
#record_directory: off

# Announce the daemon to Home Assistant by MQTT discovery.
#home_assistant: off
#discovery_prefix: homeassistant

# Where Home Assistant is, to take names from it and give commands to Assist; a file with a token; and the device to speak as.
#home_assistant_url: off
#home_assistant_token_file: off
#home_assistant_device: off

# Also publish commands as Hermes intents, as Rhasspy does.
#hermes: off

# Serve speech-to-text over the Wyoming protocol: a port on 127.0.0.1, such as 10300, or ADDRESS:PORT.
#wyoming: off
#wyoming_language: auto

# Serve /health and /metrics: a port on 127.0.0.1, such as 8750, or ADDRESS:PORT.
#http: off

# The console for a browser. "on" serves it on 127.0.0.1:8740, or on a free port if that is taken. Or give off, PORT or ADDRESS:PORT.
#console: on

# Any address but 127.0.0.1 needs a file that holds a token. Browsers lend their microphones there only over HTTPS:
# give a file with a certificate and its key, or "make". List any other names that the machine is called by.
#console_token_file: off
#console_certificate: off
#console_hosts: off

# More microphones, each with a site of its own, such as "kitchen=USB Audio; hall=hw:2". They share the model.
#microphones: off

# The group of workers that "voiced satellite" uses and "voiced worker" joins. With "worker: on", "voiced run" joins it too.
#pool: workers
#worker: off
#worker_streams: 1000

# debug, info, warning or error.
#log_level: info
