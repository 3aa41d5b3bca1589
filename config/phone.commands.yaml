# Hands-free control of a phone. An app on the phone subscribes to voiced/phone/command and acts on it: docs/dialer.md.
version: 1
language: en

intents:
  # Calls
  CallName:
    data: [{sentences: ["(call|phone) {name}", call someone]}]
    ask: {name: "Call whom?"}
    choose: "{name}"
    confirm: "Call {name}?"
  CallNumber:
    data: [{sentences: ["(call|dial) [number] {number}", dial a number]}]
    ask: {number: "What number?"}
    confirm: "Call {number:digits}?"
  CallExtension:
    data: [{sentences: ["(call|dial) extension {extension}"]}]
    confirm: "Call extension {extension:digits}?"
  Redial:
    data: [{sentences: [redial, call the last number again]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["(answer|accept) the (call|phone)"]}]
  RejectCall:
    data: [{sentences: ["(reject|decline) the call"]}]
  HangUp:
    data: [{sentences: [hang up, end the call]}]
  HoldCall:
    data: [{sentences: [put the call on hold]}]
  ResumeCall:
    data: [{sentences: [resume the call]}]
  Speakerphone:
    data: [{sentences: ["turn ({state};[the] speaker phone)"]}]
  Microphone:
    data: [{sentences: ["turn ({state};[the] microphone)"]}]
  CallVoicemail:
    data: [{sentences: ["(call|check) [my] voicemail"]}]
  ShowMissedCalls:
    data: [{sentences: ["show [my] missed calls"]}]
  ShowRecentCalls:
    data: [{sentences: ["show [my] recent calls"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["(show|find) [the] contact {name}"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["(add|create) a [new] contact"]}]
  DeleteContact:
    data: [{sentences: ["delete [the] contact {name}"]}]
    choose: "{name}"
    confirm: "Delete {name}?"
  BlockCaller:
    data: [{sentences: ["block this (caller|number)"]}]
    confirm: Block this caller?

  # Messages
  SendMessage:
    data: [{sentences: ["(text|message) {name} [{message}]", "send a message [to {name}]"]}]
    ask: {name: "To whom?", message: "What message?"}
    choose: "{name}"
    confirm: "Send {name}: {message}?"
  ReplyToMessage:
    data: [{sentences: ["reply [{message}]"]}]
    ask: {message: "What message?"}
    confirm: "Reply: {message}?"
  ReadMessages:
    data: [{sentences: ["read [my] [new] messages"]}]
  NextMessage:
    data: [{sentences: [next message]}]
  PreviousMessage:
    data: [{sentences: [previous message]}]
  ForwardMessage:
    data: [{sentences: ["forward (this|the) message to {name}"]}]
    choose: "{name}"
    confirm: "Forward it to {name}?"
  DeleteMessage:
    data: [{sentences: ["delete (this|the) message"]}]
    confirm: Delete this message?

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["(set an alarm for|wake me [up] at) <time>", set an alarm]}]
    ask:
      hour: {prompt: "For what time?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["(cancel|delete) (the|my) alarm"]}]
  SnoozeAlarm:
    data: [{sentences: ["snooze [the alarm]"]}]
  DismissAlarm:
    data: [{sentences: ["(dismiss|stop) the alarm"]}]
  ShowAlarms:
    data: [{sentences: ["show [my] alarms"]}]
  SetTimer:
    data: [{sentences: ["(set|start) a timer [for <minutes>]"]}]
    ask:
      minutes: {prompt: "For how many minutes?", answers: ["{1..180:minutes} [minute[s]]"]}
  CancelTimer:
    data: [{sentences: ["(cancel|stop) the timer"]}]
  TellTime:
    data: [{sentences: [what time is it]}]
  TellDate:
    data: [{sentences: ["what (day is it|is the date) [today]"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["[turn the] volume up", make it louder]}]
  VolumeDown:
    data: [{sentences: ["[turn the] volume down", make it quieter]}]
  SetVolume:
    data: [{sentences: ["set [the] volume to {percent} [percent]"]}]
  SetRinger:
    data: [{sentences: ["(switch to|turn on) {ringer} mode"]}]
  PlayMusic:
    data: [{sentences: ["play [some] music"]}]
  PauseMusic:
    data: [{sentences: ["(pause|stop) the music"]}]
  NextTrack:
    data: [{sentences: ["next (song|track)"]}]
  PreviousTrack:
    data: [{sentences: ["previous (song|track)"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["(open|launch) [the] {app}"]}]
  CloseApp:
    data: [{sentences: ["(close|quit) [the] {app}"]}]
  TakePhoto:
    data: [{sentences: ["take a (photo|picture)"]}]
  RecordVideo:
    data: [{sentences: [record a video]}]
  TakeScreenshot:
    data: [{sentences: [take a screenshot]}]
  GoHome:
    data: [{sentences: ["[go to the] home screen"]}]
  GoBack:
    data: [{sentences: [go back]}]
  Scroll:
    data: [{sentences: ["scroll {direction}"]}]
  SelectItem:
    data: [{sentences: ["(select|choose) [item|number] {item}"]}]
  ShowNotifications:
    data: [{sentences: ["show [my] notifications"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["(turn|switch) ({state};[the] {setting})"]}]
  SetBrightness:
    data: [{sentences: ["set [the] brightness to {percent} [percent]"]}]
  TellBattery:
    data: [{sentences: ["battery (level|status)", how much battery is left]}]
  LockScreen:
    data: [{sentences: ["lock the (screen|phone)"]}]
  Restart:
    data: [{sentences: [restart the phone]}]
    confirm: Restart the phone?
  PowerOff:
    data: [{sentences: [shut down the phone]}]
    confirm: Shut down the phone?

lists:
  # Common first names to start with. The 'contacts' setting replaces them, or the phone on voiced/phone/list/name/set.
  name:
    contacts: true
    values: [
      Aaron, Abigail, Adam, Albert, Alexander, Alice, Amanda, Amelia, Andrew, Angela, Anthony, Arthur, Barbara,
      Benjamin, Brenda, Brian, Bruce, Caroline, Catherine, Charles, Charlotte, Christopher, Claudia, Cynthia, Daniel,
      David, Deborah, Dennis, Diana, Dorothy, Douglas, Edward, Elizabeth, Emily, Eric, Eugene, Fiona, Flora, Francis,
      Frederick, Gabriel, George, Gloria, Grace, Gregory, Hannah, Harold, Helen, Henry, Howard, Irene, Isaac, Isabella,
      Jacob, James, Jennifer, Jessica, Jonathan, Joseph, Joshua, Julia, Keith, Kenneth, Kevin, Laura, Lawrence, Leonard,
      Linda, Lucy, Margaret, Martin, Matthew, Melissa, Michael, Monica, Natalie, Nathan, Nicholas, Oliver, Pamela,
      Patrick, Paul, Peter, Philip, Rachel, Raymond, Rebecca, Richard, Robert, Samuel, Sandra, Sophia, Stephanie, Susan,
      Teresa, Thomas, Timothy, Victoria, Vincent, William,
      ]
  number:
    phone_number: {min: 3, max: 15}
  extension:
    range: {from: 100, to: 999}
  item:
    range: {from: 0, to: 999}
  message:
    values: [I am on my way, I will be late, I will call you back, I am in a meeting, call me when you can, see you soon, thank you]
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: (a.m.|in the morning), out: am}
      - {in: (p.m.|in the afternoon|in the evening), out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values: [silent, vibrate, normal]
  direction:
    values: [up, down, left, right]
  state:
    values: [on, off]
  app:
    values: [
      browser, calculator, calendar, camera, clock, contacts, email, gallery, maps, messages, music player, notes, radio,
      settings, weather,
      ]
  setting:
    values:
      - {in: wi-fi, out: wifi}
      - bluetooth
      - {in: (airplane|flight) mode, out: airplane_mode}
      - {in: mobile data, out: mobile_data}
      - {in: do not disturb, out: do_not_disturb}
      - {in: battery saver, out: battery_saver}
      - {in: (flashlight|torch), out: flashlight}
      - location
      - hotspot

expansion_rules:
  time: "{hour} [o'clock|oh {1..9:minute}|{10..59:minute}] [{period}]"
  minutes: "{1..180:minutes} minute[s]"

skip_words: [please]

pronunciations:
  wi: why
