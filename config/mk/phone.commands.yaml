# Hands-free control of a phone, in Macedonian. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: mk

intents:
  # Calls
  CallName:
    data: [{sentences: ["(повикај [го|ја]|јави се на) {name}", "повикај некого"]}]
    ask: {name: "Кого да повикам?"}
    choose: "{name}"
    confirm: "Да повикам {name}?"
  CallNumber:
    data: [{sentences: ["(повикај|бирај) [број] {number}", "бирај број"]}]
    ask: {number: "Кој број?"}
    confirm: "Да повикам {number:digits}?"
  CallExtension:
    data: [{sentences: ["(повикај|бирај) локал {extension}"]}]
    confirm: "Да повикам локал {extension:digits}?"
  Redial:
    data: [{sentences: ["повтори го повикот", "повикај го последниот број"]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["прифати го повикот", "крени ја слушалката"]}]
  RejectCall:
    data: [{sentences: ["одбиј го повикот"]}]
  HangUp:
    data: [{sentences: ["(прекини|заврши) го повикот", "спушти ја слушалката"]}]
  HoldCall:
    data: [{sentences: ["стави го повикот на чекање"]}]
  ResumeCall:
    data: [{sentences: ["продолжи го повикот"]}]
  Speakerphone:
    data: [{sentences: ["{state} го звучникот"]}]
  Microphone:
    data: [{sentences: ["{state} го микрофонот"]}]
  CallVoicemail:
    data: [{sentences: ["(повикај|провери) ја говорната пошта"]}]
  ShowMissedCalls:
    data: [{sentences: ["покажи ги пропуштените повици"]}]
  ShowRecentCalls:
    data: [{sentences: ["покажи ги последните повици"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["(покажи|најди) го контактот {name}"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["(додај|создај) [нов] контакт"]}]
  DeleteContact:
    data: [{sentences: ["избриши го контактот {name}"]}]
    choose: "{name}"
    confirm: "Да го избришам контактот {name}?"
  BlockCaller:
    data: [{sentences: ["блокирај го овој (повикувач|број)"]}]
    confirm: "Да го блокирам овој повикувач?"

  # Messages
  SendMessage:
    data: [{sentences: ["(испрати|прати) порака [(на|до) {name} [{message}]]"]}]
    ask: {name: "До кого?", message: "Која порака?"}
    choose: "{name}"
    confirm: "Да ја испратам пораката до {name}?"
  ReplyToMessage:
    data: [{sentences: ["одговори [{message}]"]}]
    ask: {message: "Која порака?"}
    confirm: "Да го испратам одговорот?"
  ReadMessages:
    data: [{sentences: ["прочитај ги (пораките|новите пораки)"]}]
  NextMessage:
    data: [{sentences: ["следна порака"]}]
  PreviousMessage:
    data: [{sentences: ["претходна порака"]}]
  ForwardMessage:
    data: [{sentences: ["препрати ја пораката (на|до) {name}"]}]
    choose: "{name}"
    confirm: "Да ја препратам до {name}?"
  DeleteMessage:
    data: [{sentences: ["избриши ја (пораката|оваа порака)"]}]
    confirm: "Да ја избришам оваа порака?"

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["(постави аларм за|разбуди ме во) <time>", "постави аларм"]}]
    ask:
      hour: {prompt: "За колку часот?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["(откажи|избриши) го алармот"]}]
  SnoozeAlarm:
    data: [{sentences: ["одложи [го алармот]"]}]
  DismissAlarm:
    data: [{sentences: ["(исклучи|запри) го алармот"]}]
  ShowAlarms:
    data: [{sentences: ["покажи ги алармите"]}]
  SetTimer:
    data: [{sentences: ["(постави|пушти) тајмер [на <minutes>]"]}]
    ask:
      minutes: {prompt: "На колку минути?", answers: ["{1..180:minutes} [минута|минути]"]}
  CancelTimer:
    data: [{sentences: ["(откажи|запри) го тајмерот"]}]
  TellTime:
    data: [{sentences: ["колку е часот"]}]
  TellDate:
    data: [{sentences: ["кој (ден|датум) е [денес]"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["засили [го звукот]", "погласно"]}]
  VolumeDown:
    data: [{sentences: ["намали [го звукот]", "потивко"]}]
  SetVolume:
    data: [{sentences: ["постави го звукот на {percent} [проценти|отсто]"]}]
  SetRinger:
    data: [{sentences: ["префрли на {ringer}"]}]
  PlayMusic:
    data: [{sentences: ["пушти музика"]}]
  PauseMusic:
    data: [{sentences: ["(паузирај|запри) ја музиката"]}]
  NextTrack:
    data: [{sentences: ["следна песна"]}]
  PreviousTrack:
    data: [{sentences: ["претходна песна"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["(отвори|стартувај) {app}"]}]
  CloseApp:
    data: [{sentences: ["затвори {app}"]}]
  TakePhoto:
    data: [{sentences: ["фотографирај", "направи (слика|фотографија)"]}]
  RecordVideo:
    data: [{sentences: ["сними видео"]}]
  TakeScreenshot:
    data: [{sentences: ["сликај го екранот"]}]
  GoHome:
    data: [{sentences: ["[оди на] почетен екран"]}]
  GoBack:
    data: [{sentences: ["[оди|врати се] назад"]}]
  Scroll:
    data: [{sentences: ["лизгај {direction}"]}]
  SelectItem:
    data: [{sentences: ["(избери|одбери) [ставка|број] {item}"]}]
  ShowNotifications:
    data: [{sentences: ["покажи ги известувањата"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["{state} {setting}"]}]
  SetBrightness:
    data: [{sentences: ["постави ја осветленоста на {percent} [проценти|отсто]"]}]
  TellBattery:
    data: [{sentences: ["(состојба|ниво) на батеријата", "колку батерија има"]}]
  LockScreen:
    data: [{sentences: ["заклучи го (екранот|телефонот)"]}]
  Restart:
    data: [{sentences: ["рестартирај го телефонот"]}]
    confirm: "Да го рестартирам телефонот?"
  PowerOff:
    data: [{sentences: ["(исклучи|изгасни) го телефонот"]}]
    confirm: "Да го исклучам телефонот?"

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
      - {in: "на пат сум", out: I am on my way}
      - {in: "ќе доцнам", out: I will be late}
      - {in: "ќе ти се јавам подоцна", out: I will call you back}
      - {in: "на состанок сум", out: I am in a meeting}
      - {in: "јави ми се кога ќе можеш", out: call me when you can}
      - {in: "се гледаме наскоро", out: see you soon}
      - {in: "[ти] благодарам", out: thank you}
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: "(наутро|претпладне)", out: am}
      - {in: "(попладне|навечер)", out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values:
      - {in: "тивок режим", out: silent}
      - {in: "вибрации", out: vibrate}
      - {in: "нормален режим", out: normal}
  direction:
    values:
      - {in: "(горе|нагоре)", out: up}
      - {in: "(долу|надолу)", out: down}
      - {in: "лево", out: left}
      - {in: "десно", out: right}
  state:
    values:
      - {in: "(вклучи|запали)", out: on}
      - {in: "(исклучи|изгасни)", out: off}
  app:
    values:
      - {in: "прелистувач", out: browser}
      - {in: "калкулатор", out: calculator}
      - {in: "календар", out: calendar}
      - {in: "камера", out: camera}
      - {in: "часовник", out: clock}
      - {in: "(контакти|именик)", out: contacts}
      - {in: "[електронска] пошта", out: email}
      - {in: "галерија", out: gallery}
      - {in: "(мапи|карти)", out: maps}
      - {in: "пораки", out: messages}
      - {in: "музика", out: music player}
      - {in: "белешки", out: notes}
      - {in: "радио", out: radio}
      - {in: "поставки", out: settings}
      - {in: "прогноза", out: weather}
  setting:
    values:
      - {in: "wi-fi", out: wifi}
      - {in: "блутут", out: bluetooth}
      - {in: "авионски режим", out: airplane_mode}
      - {in: "мобилен интернет", out: mobile_data}
      - {in: "не вознемирувај", out: do_not_disturb}
      - {in: "штедење [на] батерија", out: battery_saver}
      - {in: "(светилка|ламба)", out: flashlight}
      - {in: "локација", out: location}
      - {in: "хотспот", out: hotspot}

expansion_rules:
  time: "{hour} [часот] [и {1..59:minute}] [{period}]"
  minutes: "{1..180:minutes} (минута|минути)"

skip_words: ["(те|ве) молам"]
