# Hands-free control of a phone, in Croatian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: hr

intents:
  # Calls
  CallName:
    data: [{sentences: ["(nazovi|zovi) [kontakt] {name}", "nazovi nekoga"]}]
    ask: {name: "Koga nazvati?"}
    choose: "{name}"
    confirm: "Nazvati kontakt {name}?"
  CallNumber:
    data: [{sentences: ["(nazovi|biraj) [broj] {number}", "biraj broj"]}]
    ask: {number: "Koji broj?"}
    confirm: "Nazvati {number:digits}?"
  CallExtension:
    data: [{sentences: ["(nazovi|biraj) lokal {extension}"]}]
    confirm: "Nazvati lokal {extension:digits}?"
  Redial:
    data: [{sentences: ["ponovi poziv", "ponovno nazovi zadnji broj"]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["javi se", "prihvati poziv"]}]
  RejectCall:
    data: [{sentences: ["odbij poziv"]}]
  HangUp:
    data: [{sentences: ["(prekini|završi) poziv", "spusti slušalicu"]}]
  HoldCall:
    data: [{sentences: ["stavi poziv na čekanje"]}]
  ResumeCall:
    data: [{sentences: ["nastavi poziv"]}]
  Speakerphone:
    data: [{sentences: ["{state} zvučnik"]}]
  Microphone:
    data: [{sentences: ["{state} mikrofon"]}]
  CallVoicemail:
    data: [{sentences: ["(nazovi|provjeri) govornu poštu"]}]
  ShowMissedCalls:
    data: [{sentences: ["prikaži propuštene pozive"]}]
  ShowRecentCalls:
    data: [{sentences: ["prikaži nedavne pozive"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["(prikaži|pronađi) kontakt {name}"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["(dodaj|stvori) [novi] kontakt"]}]
  DeleteContact:
    data: [{sentences: ["obriši kontakt {name}"]}]
    choose: "{name}"
    confirm: "Obrisati kontakt {name}?"
  BlockCaller:
    data: [{sentences: ["blokiraj (ovog pozivatelja|ovaj broj)"]}]
    confirm: "Blokirati ovog pozivatelja?"

  # Messages
  SendMessage:
    data: [{sentences: ["pošalji poruku [(za|kontaktu) {name} [{message}]]"]}]
    ask: {name: "Kome?", message: "Koju poruku?"}
    choose: "{name}"
    confirm: "Poslati poruku kontaktu {name}?"
  ReplyToMessage:
    data: [{sentences: ["odgovori [{message}]"]}]
    ask: {message: "Koju poruku?"}
    confirm: "Poslati odgovor?"
  ReadMessages:
    data: [{sentences: ["pročitaj [moje|nove] poruke"]}]
  NextMessage:
    data: [{sentences: ["sljedeća poruka"]}]
  PreviousMessage:
    data: [{sentences: ["prethodna poruka"]}]
  ForwardMessage:
    data: [{sentences: ["proslijedi [ovu] poruku (za|kontaktu) {name}"]}]
    choose: "{name}"
    confirm: "Proslijediti kontaktu {name}?"
  DeleteMessage:
    data: [{sentences: ["obriši [ovu] poruku"]}]
    confirm: "Obrisati ovu poruku?"

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["(postavi alarm za|probudi me u) <time>", "postavi alarm"]}]
    ask:
      hour: {prompt: "Za koliko sati?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["(otkaži|obriši) alarm"]}]
  SnoozeAlarm:
    data: [{sentences: ["odgodi [alarm]"]}]
  DismissAlarm:
    data: [{sentences: ["(ugasi|zaustavi) alarm"]}]
  ShowAlarms:
    data: [{sentences: ["prikaži [moje] alarme"]}]
  SetTimer:
    data: [{sentences: ["(postavi|pokreni) odbrojavanje [na <minutes>]"]}]
    ask:
      minutes: {prompt: "Na koliko minuta?", answers: ["{1..180:minutes} [minutu|minute|minuta]"]}
  CancelTimer:
    data: [{sentences: ["(otkaži|zaustavi) odbrojavanje"]}]
  TellTime:
    data: [{sentences: ["koliko je sati"]}]
  TellDate:
    data: [{sentences: ["koji je [danas] (dan|datum)"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["pojačaj [zvuk]", "glasnije"]}]
  VolumeDown:
    data: [{sentences: ["stišaj [zvuk]", "tiše"]}]
  SetVolume:
    data: [{sentences: ["postavi glasnoću na {percent} [posto]"]}]
  SetRinger:
    data: [{sentences: ["prebaci na {ringer}"]}]
  PlayMusic:
    data: [{sentences: ["(pusti|sviraj) glazbu"]}]
  PauseMusic:
    data: [{sentences: ["(pauziraj|zaustavi) glazbu"]}]
  NextTrack:
    data: [{sentences: ["sljedeća pjesma"]}]
  PreviousTrack:
    data: [{sentences: ["prethodna pjesma"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["(otvori|pokreni) {app}"]}]
  CloseApp:
    data: [{sentences: ["zatvori {app}"]}]
  TakePhoto:
    data: [{sentences: ["fotografiraj", "snimi fotografiju"]}]
  RecordVideo:
    data: [{sentences: ["snimi video"]}]
  TakeScreenshot:
    data: [{sentences: ["snimi zaslon"]}]
  GoHome:
    data: [{sentences: ["[idi na] početni zaslon"]}]
  GoBack:
    data: [{sentences: ["[idi] natrag"]}]
  Scroll:
    data: [{sentences: ["pomakni {direction}"]}]
  SelectItem:
    data: [{sentences: ["(odaberi|izaberi) [stavku|broj] {item}"]}]
  ShowNotifications:
    data: [{sentences: ["prikaži obavijesti"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["{state} {setting}"]}]
  SetBrightness:
    data: [{sentences: ["postavi svjetlinu na {percent} [posto]"]}]
  TellBattery:
    data: [{sentences: ["(stanje|razina) baterije", "koliko ima baterije"]}]
  LockScreen:
    data: [{sentences: ["zaključaj (zaslon|telefon)"]}]
  Restart:
    data: [{sentences: ["ponovno pokreni telefon"]}]
    confirm: "Ponovno pokrenuti telefon?"
  PowerOff:
    data: [{sentences: ["ugasi telefon"]}]
    confirm: "Ugasiti telefon?"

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
      - {in: "na putu sam", out: I am on my way}
      - {in: "kasnit ću", out: I will be late}
      - {in: "nazvat ću te kasnije", out: I will call you back}
      - {in: "na sastanku sam", out: I am in a meeting}
      - {in: "nazovi me kad možeš", out: call me when you can}
      - {in: "vidimo se uskoro", out: see you soon}
      - {in: "hvala [ti]", out: thank you}
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: "(ujutro|prijepodne)", out: am}
      - {in: "(popodne|navečer)", out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values:
      - {in: "bešumni način", out: silent}
      - {in: "vibraciju", out: vibrate}
      - {in: "normalni način", out: normal}
  direction:
    values:
      - {in: "gore", out: up}
      - {in: "dolje", out: down}
      - {in: "lijevo", out: left}
      - {in: "desno", out: right}
  state:
    values:
      - {in: "(uključi|upali)", out: on}
      - {in: "(isključi|ugasi)", out: off}
  app:
    values:
      - {in: "preglednik", out: browser}
      - {in: "kalkulator", out: calculator}
      - {in: "kalendar", out: calendar}
      - {in: "kameru", out: camera}
      - {in: "sat", out: clock}
      - {in: "imenik", out: contacts}
      - {in: "[elektroničku] poštu", out: email}
      - {in: "galeriju", out: gallery}
      - {in: "karte", out: maps}
      - {in: "poruke", out: messages}
      - {in: "glazbu", out: music player}
      - {in: "bilješke", out: notes}
      - {in: "radio", out: radio}
      - {in: "postavke", out: settings}
      - {in: "(prognozu|vrijeme)", out: weather}
  setting:
    values:
      - {in: "wi-fi", out: wifi}
      - {in: "bluetooth", out: bluetooth}
      - {in: "zrakoplovni način", out: airplane_mode}
      - {in: "mobilne podatke", out: mobile_data}
      - {in: "ne ometaj", out: do_not_disturb}
      - {in: "štednju baterije", out: battery_saver}
      - {in: "svjetiljku", out: flashlight}
      - {in: "lokaciju", out: location}
      - {in: "pristupnu točku", out: hotspot}

expansion_rules:
  time: "{hour} [sat|sata|sati] [i {1..59:minute}] [{period}]"
  minutes: "{1..180:minutes} (minutu|minute|minuta)"

skip_words: ["molim [te|vas]"]
