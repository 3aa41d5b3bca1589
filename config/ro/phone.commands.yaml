# Hands-free control of a phone, in Romanian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ro

intents:
  # Calls
  CallName:
    data: [{sentences: ["(sună pe|apelează [pe]) {name}", "sună pe cineva"]}]
    ask: {name: "Pe cine sun?"}
    choose: "{name}"
    confirm: "Sun pe {name}?"
  CallNumber:
    data: [{sentences: ["(sună la|formează) [numărul] {number}", "formează un număr"]}]
    ask: {number: "Ce număr?"}
    confirm: "Sun la {number:digits}?"
  CallExtension:
    data: [{sentences: ["(sună la|formează) interiorul {extension}"]}]
    confirm: "Sun la interiorul {extension:digits}?"
  Redial:
    data: [{sentences: ["reapelează", "sună din nou la ultimul număr"]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["acceptă apelul", "răspunde la (apel|telefon)"]}]
  RejectCall:
    data: [{sentences: ["(respinge|refuză) apelul"]}]
  HangUp:
    data: [{sentences: ["(închide|încheie) (apelul|convorbirea)"]}]
  HoldCall:
    data: [{sentences: ["pune apelul în așteptare"]}]
  ResumeCall:
    data: [{sentences: ["reia apelul"]}]
  Speakerphone:
    data: [{sentences: ["{state} difuzorul"]}]
  Microphone:
    data: [{sentences: ["{state} microfonul"]}]
  CallVoicemail:
    data: [{sentences: ["(apelează|verifică) mesageria vocală"]}]
  ShowMissedCalls:
    data: [{sentences: ["arată apelurile (pierdute|nepreluate)"]}]
  ShowRecentCalls:
    data: [{sentences: ["arată apelurile recente"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["(arată|caută) contactul {name}"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["(adaugă|creează) un contact [nou]"]}]
  DeleteContact:
    data: [{sentences: ["șterge contactul {name}"]}]
    choose: "{name}"
    confirm: "Șterg contactul {name}?"
  BlockCaller:
    data: [{sentences: ["blochează acest (apelant|număr)"]}]
    confirm: "Blochez acest apelant?"

  # Messages
  SendMessage:
    data: [{sentences: ["trimite [un] mesaj [(lui|către) {name} [{message}]]"]}]
    ask: {name: "Cui?", message: "Ce mesaj?"}
    choose: "{name}"
    confirm: "Trimit mesajul către {name}?"
  ReplyToMessage:
    data: [{sentences: ["răspunde (la mesaj|cu {message})"]}]
    ask: {message: "Ce mesaj?"}
    confirm: "Trimit răspunsul?"
  ReadMessages:
    data: [{sentences: ["citește mesajele [mele|noi]"]}]
  NextMessage:
    data: [{sentences: ["mesajul următor"]}]
  PreviousMessage:
    data: [{sentences: ["mesajul anterior"]}]
  ForwardMessage:
    data: [{sentences: ["redirecționează mesajul (lui|către) {name}"]}]
    choose: "{name}"
    confirm: "Îl redirecționez către {name}?"
  DeleteMessage:
    data: [{sentences: ["șterge (mesajul|acest mesaj)"]}]
    confirm: "Șterg acest mesaj?"

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["(pune alarma|trezește-mă) la [ora] <time>", "pune o alarmă"]}]
    ask:
      hour: {prompt: "La ce oră?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["(anulează|șterge) alarma"]}]
  SnoozeAlarm:
    data: [{sentences: ["amână [alarma]"]}]
  DismissAlarm:
    data: [{sentences: ["oprește alarma"]}]
  ShowAlarms:
    data: [{sentences: ["arată alarmele"]}]
  SetTimer:
    data: [{sentences: ["(setează|pornește) temporizatorul [pentru <minutes>]"]}]
    ask:
      minutes: {prompt: "Pentru câte minute?", answers: ["{1..180:minutes} [minut|[de] minute]"]}
  CancelTimer:
    data: [{sentences: ["(anulează|oprește) temporizatorul"]}]
  TellTime:
    data: [{sentences: ["cât (e|este) ceasul"]}]
  TellDate:
    data: [{sentences: ["ce (zi|dată) (e|este) [azi|astăzi]"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["mărește volumul", "[dă] mai tare"]}]
  VolumeDown:
    data: [{sentences: ["micșorează volumul", "[dă] mai încet"]}]
  SetVolume:
    data: [{sentences: ["setează volumul la {percent} [la sută]"]}]
  SetRinger:
    data: [{sentences: ["treci pe [modul] {ringer}"]}]
  PlayMusic:
    data: [{sentences: ["(pune|redă) muzică"]}]
  PauseMusic:
    data: [{sentences: ["(oprește|întrerupe) muzica"]}]
  NextTrack:
    data: [{sentences: ["(melodia|piesa) următoare"]}]
  PreviousTrack:
    data: [{sentences: ["(melodia|piesa) anterioară"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["(deschide|lansează) {app}"]}]
  CloseApp:
    data: [{sentences: ["închide {app}"]}]
  TakePhoto:
    data: [{sentences: ["fă o (poză|fotografie)"]}]
  RecordVideo:
    data: [{sentences: ["filmează", "înregistrează un video"]}]
  TakeScreenshot:
    data: [{sentences: ["fă o captură de ecran"]}]
  GoHome:
    data: [{sentences: ["[mergi la] ecranul principal"]}]
  GoBack:
    data: [{sentences: ["[mergi] înapoi"]}]
  Scroll:
    data: [{sentences: ["derulează {direction}"]}]
  SelectItem:
    data: [{sentences: ["(selectează|alege) [elementul|numărul] {item}"]}]
  ShowNotifications:
    data: [{sentences: ["arată notificările"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["{state} {setting}"]}]
  SetBrightness:
    data: [{sentences: ["setează luminozitatea la {percent} [la sută]"]}]
  TellBattery:
    data: [{sentences: ["(nivelul|starea) bateriei", "câtă baterie mai am"]}]
  LockScreen:
    data: [{sentences: ["blochează (ecranul|telefonul)"]}]
  Restart:
    data: [{sentences: ["repornește telefonul"]}]
    confirm: "Repornesc telefonul?"
  PowerOff:
    data: [{sentences: ["(oprește|stinge) telefonul"]}]
    confirm: "Opresc telefonul?"

lists:
  # English first names to start with. The 'contacts' setting replaces them, or the phone on voiced/phone/list/name/set.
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
    values:
      - {in: "sunt pe drum", out: I am on my way}
      - {in: "o să întârzii", out: I will be late}
      - {in: "te sun mai târziu", out: I will call you back}
      - {in: "sunt într-o ședință", out: I am in a meeting}
      - {in: "sună-mă când poți", out: call me when you can}
      - {in: "ne vedem curând", out: see you soon}
      - {in: "mulțumesc", out: thank you}
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: "dimineața", out: am}
      - {in: "(după-amiaza|seara)", out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values:
      - {in: "silențios", out: silent}
      - {in: "vibrații", out: vibrate}
      - {in: "normal", out: normal}
  direction:
    values:
      - {in: "[în] sus", out: up}
      - {in: "[în] jos", out: down}
      - {in: "[la] stânga", out: left}
      - {in: "[la] dreapta", out: right}
  state:
    values:
      - {in: "(pornește|activează)", out: on}
      - {in: "(oprește|dezactivează)", out: off}
  app:
    values:
      - {in: "navigatorul", out: browser}
      - {in: "calculatorul", out: calculator}
      - {in: "calendarul", out: calendar}
      - {in: "camera", out: camera}
      - {in: "ceasul", out: clock}
      - {in: "(contactele|agenda)", out: contacts}
      - {in: "poșta [electronică]", out: email}
      - {in: "galeria", out: gallery}
      - {in: "hărțile", out: maps}
      - {in: "mesajele", out: messages}
      - {in: "muzica", out: music player}
      - {in: "notițele", out: notes}
      - {in: "radioul", out: radio}
      - {in: "setările", out: settings}
      - {in: "vremea", out: weather}
  setting:
    values:
      - {in: "wi-fi", out: wifi}
      - {in: "bluetooth", out: bluetooth}
      - {in: "modul avion", out: airplane_mode}
      - {in: "datele mobile", out: mobile_data}
      - {in: "[modul] nu deranja", out: do_not_disturb}
      - {in: "economisirea bateriei", out: battery_saver}
      - {in: "lanterna", out: flashlight}
      - {in: "(locația|localizarea)", out: location}
      - {in: "hotspotul", out: hotspot}

expansion_rules:
  time: "{hour} [fix|și {1..59:minute}] [{period}]"
  minutes: "{1..180:minutes} (minut|[de] minute)"

skip_words: ["(te|vă) rog"]
