# The home profile, on the host's microphone. Put a long-lived access token in the file `token` beside this one.
services:
  voiced:
    build: .
    restart: unless-stopped
    # Zeroconf and the console on 127.0.0.1:8740 need the host's own network.
    network_mode: host
    # Without a microphone, remove these two, and set VOICED_INPUT to none and VOICED_WYOMING to 0.0.0.0:10300.
    devices: [/dev/snd]
    group_add: [audio]
    environment:
      VOICED_CONFIG: /usr/lib/voiced/config/home.yaml
      VOICED_HOME_ASSISTANT_URL: ${HOME_ASSISTANT_URL:?give the address of Home Assistant}
      VOICED_HOME_ASSISTANT_TOKEN_FILE: /run/secrets/token
    secrets: [token]
    volumes: [state:/var/lib/voiced]
    cap_drop: [ALL]
    security_opt: [no-new-privileges:true]

secrets:
  token: {file: token}

volumes:
  state:
