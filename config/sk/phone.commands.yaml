# Hands-free control of a phone, in Slovak. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: sk

intents:
  # Calls
  CallName:
    data: [{sentences: ["(zavolaj|volaj) [kontakt] {name}", "zavolaj niekomu"]}]
    ask: {name: "Komu zavolať?"}
    choose: "{name}"
    confirm: "Zavolať kontakt {name}?"
  CallNumber:
    data: [{sentences: ["(zavolaj|vytoč) [číslo] {number}", "vytoč číslo"]}]
    ask: {number: "Aké číslo?"}
    confirm: "Zavolať na {number:digits}?"
  CallExtension:
    data: [{sentences: ["(zavolaj|vytoč) klapku {extension}"]}]
    confirm: "Zavolať na klapku {extension:digits}?"
  Redial:
    data: [{sentences: ["zopakuj hovor", "znova vytoč posledné číslo"]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["prijmi hovor", "zdvihni [to|telefón]"]}]
  RejectCall:
    data: [{sentences: ["odmietni hovor"]}]
  HangUp:
    data: [{sentences: ["ukonči hovor", "zaves"]}]
  HoldCall:
    data: [{sentences: ["podrž hovor"]}]
  ResumeCall:
    data: [{sentences: ["pokračuj v hovore"]}]
  Speakerphone:
    data: [{sentences: ["{state} reproduktor"]}]
  Microphone:
    data: [{sentences: ["{state} mikrofón"]}]
  CallVoicemail:
    data: [{sentences: ["(zavolaj|skontroluj) odkazovú schránku"]}]
  ShowMissedCalls:
    data: [{sentences: ["ukáž zmeškané hovory"]}]
  ShowRecentCalls:
    data: [{sentences: ["ukáž posledné hovory"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["(ukáž|nájdi) kontakt {name}"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["(pridaj|vytvor) [nový] kontakt"]}]
  DeleteContact:
    data: [{sentences: ["vymaž kontakt {name}"]}]
    choose: "{name}"
    confirm: "Vymazať kontakt {name}?"
  BlockCaller:
    data: [{sentences: ["zablokuj (volajúceho|toto číslo)"]}]
    confirm: "Zablokovať volajúceho?"

  # Messages
  SendMessage:
    data: [{sentences: ["(pošli|napíš) správu [(pre|kontaktu) {name} [{message}]]"]}]
    ask: {name: "Komu?", message: "Akú správu?"}
    choose: "{name}"
    confirm: "Poslať správu kontaktu {name}?"
  ReplyToMessage:
    data: [{sentences: ["odpovedz [{message}]"]}]
    ask: {message: "Akú správu?"}
    confirm: "Poslať odpoveď?"
  ReadMessages:
    data: [{sentences: ["prečítaj [moje|nové] správy"]}]
  NextMessage:
    data: [{sentences: ["ďalšia správa"]}]
  PreviousMessage:
    data: [{sentences: ["predchádzajúca správa"]}]
  ForwardMessage:
    data: [{sentences: ["prepošli [túto] správu (pre|kontaktu) {name}"]}]
    choose: "{name}"
    confirm: "Preposlať kontaktu {name}?"
  DeleteMessage:
    data: [{sentences: ["vymaž [túto] správu"]}]
    confirm: "Vymazať túto správu?"

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["nastav budík [na <time>]"]}]
    ask:
      hour: {prompt: "Na aký čas?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["(zruš|vymaž) budík"]}]
  SnoozeAlarm:
    data: [{sentences: ["odlož [budík]"]}]
  DismissAlarm:
    data: [{sentences: ["(vypni|zastav) budík"]}]
  ShowAlarms:
    data: [{sentences: ["ukáž [moje] budíky"]}]
  SetTimer:
    data: [{sentences: ["(nastav|spusti) časovač [na <minutes>]"]}]
    ask:
      minutes: {prompt: "Na koľko minút?", answers: ["{1..180:minutes} [minútu|minúty|minút]"]}
  CancelTimer:
    data: [{sentences: ["(zruš|zastav) časovač"]}]
  TellTime:
    data: [{sentences: ["koľko je hodín"]}]
  TellDate:
    data: [{sentences: ["aký je [dnes] (deň|dátum)"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["zvýš hlasitosť", "hlasnejšie"]}]
  VolumeDown:
    data: [{sentences: ["stíš [zvuk]", "tichšie"]}]
  SetVolume:
    data: [{sentences: ["nastav hlasitosť na {percent} [percent]"]}]
  SetRinger:
    data: [{sentences: ["prepni na {ringer}"]}]
  PlayMusic:
    data: [{sentences: ["(pusti|prehraj) hudbu"]}]
  PauseMusic:
    data: [{sentences: ["(pozastav|zastav) hudbu"]}]
  NextTrack:
    data: [{sentences: ["ďalšia (skladba|pesnička)"]}]
  PreviousTrack:
    data: [{sentences: ["predchádzajúca (skladba|pesnička)"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["(otvor|spusti) {app}"]}]
  CloseApp:
    data: [{sentences: ["(zatvor|ukonči) {app}"]}]
  TakePhoto:
    data: [{sentences: ["odfoť to", "urob fotku"]}]
  RecordVideo:
    data: [{sentences: ["nahraj video"]}]
  TakeScreenshot:
    data: [{sentences: ["urob snímku obrazovky"]}]
  GoHome:
    data: [{sentences: ["domovská obrazovka", "choď na domovskú obrazovku"]}]
  GoBack:
    data: [{sentences: ["[choď] späť"]}]
  Scroll:
    data: [{sentences: ["posuň {direction}"]}]
  SelectItem:
    data: [{sentences: ["(vyber|zvoľ) [položku|číslo] {item}"]}]
  ShowNotifications:
    data: [{sentences: ["ukáž (upozornenia|oznámenia)"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["{state} {setting}"]}]
  SetBrightness:
    data: [{sentences: ["nastav jas na {percent} [percent]"]}]
  TellBattery:
    data: [{sentences: ["stav batérie", "koľko zostáva batérie"]}]
  LockScreen:
    data: [{sentences: ["zamkni (obrazovku|telefón)"]}]
  Restart:
    data: [{sentences: ["reštartuj telefón"]}]
    confirm: "Reštartovať telefón?"
  PowerOff:
    data: [{sentences: ["vypni telefón"]}]
    confirm: "Vypnúť telefón?"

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
      - {in: "som na ceste", out: I am on my way}
      - {in: "budem meškať", out: I will be late}
      - {in: "zavolám ti neskôr", out: I will call you back}
      - {in: "som na porade", out: I am in a meeting}
      - {in: "zavolaj mi keď budeš môcť", out: call me when you can}
      - {in: "čoskoro sa uvidíme", out: see you soon}
      - {in: "ďakujem", out: thank you}
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: "(ráno|doobeda)", out: am}
      - {in: "(poobede|popoludní|večer)", out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values:
      - {in: "tichý režim", out: silent}
      - {in: "vibrovanie", out: vibrate}
      - {in: "normálny režim", out: normal}
  direction:
    values:
      - {in: "(hore|nahor)", out: up}
      - {in: "(dole|nadol)", out: down}
      - {in: "doľava", out: left}
      - {in: "doprava", out: right}
  state:
    values:
      - {in: "zapni", out: on}
      - {in: "vypni", out: off}
  app:
    values:
      - {in: "prehliadač", out: browser}
      - {in: "kalkulačku", out: calculator}
      - {in: "kalendár", out: calendar}
      - {in: "fotoaparát", out: camera}
      - {in: "hodiny", out: clock}
      - {in: "kontakty", out: contacts}
      - {in: "poštu", out: email}
      - {in: "galériu", out: gallery}
      - {in: "mapy", out: maps}
      - {in: "správy", out: messages}
      - {in: "prehrávač [hudby]", out: music player}
      - {in: "poznámky", out: notes}
      - {in: "rádio", out: radio}
      - {in: "nastavenia", out: settings}
      - {in: "počasie", out: weather}
  setting:
    values:
      - {in: "wi-fi", out: wifi}
      - {in: "bluetooth", out: bluetooth}
      - {in: "režim (lietadlo|v lietadle)", out: airplane_mode}
      - {in: "mobilné dáta", out: mobile_data}
      - {in: "[režim] nerušiť", out: do_not_disturb}
      - {in: "šetrič batérie", out: battery_saver}
      - {in: "(baterku|svietidlo)", out: flashlight}
      - {in: "polohu", out: location}
      - {in: "(hotspot|prístupový bod)", out: hotspot}

expansion_rules:
  time: "{hour} [hodinu|hodiny|hodín] [nula {1..9:minute}|{10..59:minute}] [{period}]"
  minutes: "{1..180:minutes} (minútu|minúty|minút)"

skip_words: ["prosím [ťa|vás]"]
