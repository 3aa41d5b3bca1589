# Hands-free control of a phone, in Malayalam. Intents and slot values are the English profile's: docs/dialer.md.
# Written by a language model, and not yet checked by a native speaker.
version: 1
language: ml

intents:
  # Calls
  CallName:
    data: [{sentences: ["{name} [നെ|യെ] വിളിക്കുക", "ഒരാളെ വിളിക്കുക"]}]
    ask: {name: "ആരെ വിളിക്കണം?"}
    choose: "{name}"
    confirm: "{name} എന്നയാളെ വിളിക്കട്ടെ?"
  CallNumber:
    data: [{sentences: ["[നമ്പർ] {number} (ഡയൽ ചെയ്യുക|വിളിക്കുക)", "ഒരു നമ്പർ ഡയൽ ചെയ്യുക"]}]
    ask: {number: "ഏത് നമ്പർ?"}
    confirm: "{number:digits} വിളിക്കട്ടെ?"
  CallExtension:
    data: [{sentences: ["എക്സ്റ്റൻഷൻ {extension} (ഡയൽ ചെയ്യുക|വിളിക്കുക)"]}]
    confirm: "എക്സ്റ്റൻഷൻ {extension:digits} വിളിക്കട്ടെ?"
  Redial:
    data: [{sentences: ["വീണ്ടും വിളിക്കുക", "റീഡയൽ ചെയ്യുക"]}]
    repeats: [CallName, CallNumber, CallExtension]
  AnswerCall:
    data: [{sentences: ["(കോൾ|ഫോൺ) എടുക്കുക"]}]
  RejectCall:
    data: [{sentences: ["കോൾ നിരസിക്കുക"]}]
  HangUp:
    data: [{sentences: ["കോൾ (അവസാനിപ്പിക്കുക|കട്ട് ചെയ്യുക)"]}]
  HoldCall:
    data: [{sentences: ["കോൾ ഹോൾഡ് ചെയ്യുക"]}]
  ResumeCall:
    data: [{sentences: ["കോൾ തുടരുക"]}]
  Speakerphone:
    data: [{sentences: ["സ്പീക്കർ {state}"]}]
  Microphone:
    data: [{sentences: ["(മൈക്ക്|മൈക്രോഫോൺ) {state}"]}]
  CallVoicemail:
    data: [{sentences: ["വോയ്സ് മെയിൽ (വിളിക്കുക|പരിശോധിക്കുക)"]}]
  ShowMissedCalls:
    data: [{sentences: ["മിസ്ഡ് കോളുകൾ കാണിക്കുക"]}]
  ShowRecentCalls:
    data: [{sentences: ["സമീപകാല കോളുകൾ കാണിക്കുക"]}]

  # Contacts
  ShowContact:
    data: [{sentences: ["{name} എന്ന കോൺടാക്റ്റ് (കാണിക്കുക|കണ്ടെത്തുക)"]}]
    choose: "{name}"
  NewContact:
    data: [{sentences: ["പുതിയ കോൺടാക്റ്റ് ചേർക്കുക"]}]
  DeleteContact:
    data: [{sentences: ["{name} എന്ന കോൺടാക്റ്റ് മായ്ക്കുക"]}]
    choose: "{name}"
    confirm: "{name} എന്ന കോൺടാക്റ്റ് മായ്ക്കട്ടെ?"
  BlockCaller:
    data: [{sentences: ["ഈ നമ്പർ (തടയുക|ബ്ലോക്ക് ചെയ്യുക)"]}]
    confirm: "ഈ നമ്പർ തടയട്ടെ?"

  # Messages
  SendMessage:
    data: [{sentences: ["[{name} എന്നയാൾക്ക് [{message} എന്ന്]] സന്ദേശം അയയ്ക്കുക"]}]
    ask: {name: "ആർക്ക്?", message: "എന്ത് സന്ദേശം?"}
    choose: "{name}"
    confirm: "{name} എന്നയാൾക്ക് സന്ദേശം അയയ്ക്കട്ടെ?"
  ReplyToMessage:
    data: [{sentences: ["[{message} എന്ന്] മറുപടി നൽകുക"]}]
    ask: {message: "എന്ത് സന്ദേശം?"}
    confirm: "മറുപടി അയയ്ക്കട്ടെ?"
  ReadMessages:
    data: [{sentences: ["[പുതിയ] സന്ദേശങ്ങൾ വായിക്കുക"]}]
  NextMessage:
    data: [{sentences: ["അടുത്ത സന്ദേശം"]}]
  PreviousMessage:
    data: [{sentences: ["മുമ്പത്തെ സന്ദേശം"]}]
  ForwardMessage:
    data: [{sentences: ["[ഈ] സന്ദേശം {name} എന്നയാൾക്ക് കൈമാറുക"]}]
    choose: "{name}"
    confirm: "{name} എന്നയാൾക്ക് കൈമാറട്ടെ?"
  DeleteMessage:
    data: [{sentences: ["[ഈ] സന്ദേശം മായ്ക്കുക"]}]
    confirm: "ഈ സന്ദേശം മായ്ക്കട്ടെ?"

  # Alarms and time
  SetAlarm:
    data: [{sentences: ["[<time>] അലാറം വെക്കുക"]}]
    ask:
      hour: {prompt: "എത്ര മണിക്ക്?", answers: ["<time>"]}
  CancelAlarm:
    data: [{sentences: ["അലാറം (റദ്ദാക്കുക|മായ്ക്കുക)"]}]
  SnoozeAlarm:
    data: [{sentences: ["[അലാറം] സ്നൂസ് ചെയ്യുക"]}]
  DismissAlarm:
    data: [{sentences: ["അലാറം നിർത്തുക"]}]
  ShowAlarms:
    data: [{sentences: ["അലാറങ്ങൾ കാണിക്കുക"]}]
  SetTimer:
    data: [{sentences: ["[<minutes>] ടൈമർ (വെക്കുക|തുടങ്ങുക)"]}]
    ask:
      minutes: {prompt: "എത്ര മിനിറ്റ്?", answers: ["{1..180:minutes} [മിനിറ്റ്]"]}
  CancelTimer:
    data: [{sentences: ["ടൈമർ (റദ്ദാക്കുക|നിർത്തുക)"]}]
  TellTime:
    data: [{sentences: ["സമയം (എത്രയായി|എന്തായി)"]}]
  TellDate:
    data: [{sentences: ["ഇന്ന് (ഏത് ദിവസമാണ്|എത്രയാണ് തീയതി)"]}]

  # Volume and music
  VolumeUp:
    data: [{sentences: ["ശബ്ദം കൂട്ടുക"]}]
  VolumeDown:
    data: [{sentences: ["ശബ്ദം കുറയ്ക്കുക"]}]
  SetVolume:
    data: [{sentences: ["ശബ്ദം {percent} [ശതമാനം] ആക്കുക"]}]
  SetRinger:
    data: [{sentences: ["{ringer} മോഡ് ആക്കുക"]}]
  PlayMusic:
    data: [{sentences: ["പാട്ട് (വെക്കുക|കേൾപ്പിക്കുക)"]}]
  PauseMusic:
    data: [{sentences: ["പാട്ട് നിർത്തുക"]}]
  NextTrack:
    data: [{sentences: ["അടുത്ത പാട്ട്"]}]
  PreviousTrack:
    data: [{sentences: ["മുമ്പത്തെ പാട്ട്"]}]

  # Apps
  OpenApp:
    data: [{sentences: ["{app} തുറക്കുക"]}]
  CloseApp:
    data: [{sentences: ["{app} അടയ്ക്കുക"]}]
  TakePhoto:
    data: [{sentences: ["[ഒരു] ഫോട്ടോ എടുക്കുക"]}]
  RecordVideo:
    data: [{sentences: ["വീഡിയോ (എടുക്കുക|റെക്കോർഡ് ചെയ്യുക)"]}]
  TakeScreenshot:
    data: [{sentences: ["സ്ക്രീൻഷോട്ട് എടുക്കുക"]}]
  GoHome:
    data: [{sentences: ["ഹോം സ്ക്രീൻ", "ഹോം സ്ക്രീനിലേക്ക് പോകുക"]}]
  GoBack:
    data: [{sentences: ["(പിന്നോട്ട്|തിരികെ) പോകുക"]}]
  Scroll:
    data: [{sentences: ["{direction} (നീക്കുക|സ്ക്രോൾ ചെയ്യുക)"]}]
  SelectItem:
    data: [{sentences: ["[ഇനം|നമ്പർ] {item} തിരഞ്ഞെടുക്കുക"]}]
  ShowNotifications:
    data: [{sentences: ["അറിയിപ്പുകൾ കാണിക്കുക"]}]

  # Settings
  SwitchSetting:
    data: [{sentences: ["{setting} {state}"]}]
  SetBrightness:
    data: [{sentences: ["തെളിച്ചം {percent} [ശതമാനം] ആക്കുക"]}]
  TellBattery:
    data: [{sentences: ["ബാറ്ററി (നില|എത്രയുണ്ട്)"]}]
  LockScreen:
    data: [{sentences: ["(സ്ക്രീൻ|ഫോൺ) ലോക്ക് ചെയ്യുക"]}]
  Restart:
    data: [{sentences: ["ഫോൺ റീസ്റ്റാർട്ട് ചെയ്യുക"]}]
    confirm: "ഫോൺ റീസ്റ്റാർട്ട് ചെയ്യട്ടെ?"
  PowerOff:
    data: [{sentences: ["ഫോൺ ഓഫ് ചെയ്യുക"]}]
    confirm: "ഫോൺ ഓഫ് ചെയ്യട്ടെ?"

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
      - {in: "ഞാൻ വരുന്നുണ്ട്", out: I am on my way}
      - {in: "ഞാൻ വൈകും", out: I will be late}
      - {in: "ഞാൻ തിരിച്ചു വിളിക്കാം", out: I will call you back}
      - {in: "ഞാൻ മീറ്റിംഗിലാണ്", out: I am in a meeting}
      - {in: "പറ്റുമ്പോൾ എന്നെ വിളിക്കൂ", out: call me when you can}
      - {in: "ഉടനെ കാണാം", out: see you soon}
      - {in: "നന്ദി", out: thank you}
  hour:
    range: {from: 1, to: 12}
  period:
    values:
      - {in: "രാവിലെ", out: am}
      - {in: "(ഉച്ചയ്ക്ക്|വൈകുന്നേരം|രാത്രി)", out: pm}
  percent:
    range: {from: 0, to: 100, step: 5}
  ringer:
    values:
      - {in: "(നിശ്ശബ്ദ|സൈലന്റ്)", out: silent}
      - {in: "വൈബ്രേഷൻ", out: vibrate}
      - {in: "സാധാരണ", out: normal}
  direction:
    values:
      - {in: "മുകളിലേക്ക്", out: up}
      - {in: "താഴേക്ക്", out: down}
      - {in: "ഇടത്തോട്ട്", out: left}
      - {in: "വലത്തോട്ട്", out: right}
  state:
    values:
      - {in: "ഓൺ (ചെയ്യുക|ആക്കുക)", out: on}
      - {in: "ഓഫ് (ചെയ്യുക|ആക്കുക)", out: off}
  app:
    values:
      - {in: "ബ്രൗസർ", out: browser}
      - {in: "കാൽക്കുലേറ്റർ", out: calculator}
      - {in: "കലണ്ടർ", out: calendar}
      - {in: "ക്യാമറ", out: camera}
      - {in: "ക്ലോക്ക്", out: clock}
      - {in: "കോൺടാക്റ്റുകൾ", out: contacts}
      - {in: "ഇമെയിൽ", out: email}
      - {in: "ഗാലറി", out: gallery}
      - {in: "(മാപ്പ്|ഭൂപടം)", out: maps}
      - {in: "സന്ദേശങ്ങൾ", out: messages}
      - {in: "മ്യൂസിക് പ്ലെയർ", out: music player}
      - {in: "കുറിപ്പുകൾ", out: notes}
      - {in: "റേഡിയോ", out: radio}
      - {in: "(ക്രമീകരണങ്ങൾ|സെറ്റിംഗ്സ്)", out: settings}
      - {in: "കാലാവസ്ഥ", out: weather}
  setting:
    values:
      - {in: "വൈഫൈ", out: wifi}
      - {in: "ബ്ലൂടൂത്ത്", out: bluetooth}
      - {in: "ഫ്ലൈറ്റ് മോഡ്", out: airplane_mode}
      - {in: "മൊബൈൽ ഡാറ്റ", out: mobile_data}
      - {in: "ശല്യപ്പെടുത്തരുത് മോഡ്", out: do_not_disturb}
      - {in: "ബാറ്ററി സേവർ", out: battery_saver}
      - {in: "ടോർച്ച്", out: flashlight}
      - {in: "ലൊക്കേഷൻ", out: location}
      - {in: "ഹോട്ട്സ്പോട്ട്", out: hotspot}

expansion_rules:
  time: "[{period}] {hour} (മണിക്ക്|മണി {1..59:minute} മിനിറ്റിന്)"
  minutes: "{1..180:minutes} മിനിറ്റ്"

skip_words: ["ദയവായി"]
