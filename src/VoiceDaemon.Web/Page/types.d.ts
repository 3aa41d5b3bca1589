// The JSON of the API, which docs/console.md describes, and the globals of an audio worklet.
type Slots = Record<string, string | number>;

interface Result { id: string; accepted: boolean; text: string; intent: string | null; slots: Slots; confidence: number; reason?: string }
interface Question { text: string; slots: Slots }
interface Sound { level: number; channels: string; words: string }
interface BrokerMessage { topic: string; payload: string }

interface Job {
  number: number; kind: "adapt" | "train"; model: string; status: "running" | "done" | "cancelled" | "failed";
  stage: string; resumed: boolean; fraction: number; notes: string[]; error: string | null;
}

interface State {
  site: string; language: string; input: string; has_microphone: boolean; microphone: string | null; listening: boolean;
  connected: boolean; muted: boolean; sensitivity: number; context: string; intents: string[]; profile: string | null;
  profiles: string[]; model: string | null; usual_model: string; contacts: string | null; job: Job | null;
  deafness: string | null; question: Question | null; revision: string; wake_phrase: string | null;
}

interface Events {
  state: State; result: Result; dropped: Result; fate: { id: string; fate: string }; sound: Sound; message: BrokerMessage; reach: boolean;
}

interface AddressBook { contacts: { name: string; numbers: string[]; pronounceable: boolean }[]; omissions: string[]; in_grammar: boolean }

interface Entry {
  id: string; time: string; text: string; intent?: string; slots?: Slots; reason?: string; confidence: number; threshold?: number;
  weakest?: string; competitor?: string; fates?: string[]; has_audio: boolean;
}

interface Fault { file: string; line: number; message: string }
interface GrammarFile { file: string; text: string; revision: string; can_restore: boolean }

interface GrammarReport {
  warnings: Fault[];
  guesses: { word: string; line: number; pronunciations: string[] }[];
  samples: { text: string; intent: string }[];
}

interface Take { id: string; text: string; seconds: number; flaws: string[] }
interface Rate { percent: number; low: number; high: number }
interface Score { sentences: number; wrong_sentences: number; words: number; word_accuracy: Rate | null; sentence_error: Rate | null }
interface Adaptation { adapted: boolean; takes: number; before: Score; after: Score }

interface Catalogue {
  corpora: string[]; corpus_folder: string; languages: string[]; recipes: string[]; front_ends: string[]; models: string[];
}

interface Obedience { commands: number; right: number; refused: number; wrong: number; others: number; others_obeyed: number }

interface TrainingReport {
  // The reports of earlier releases lack these two.
  obeyed?: { own_grammar: boolean; new: Obedience | null; in_use: Obedience | null }; compared_with?: string | null;
  corpus: string; language: string; front_end: string; trained_on: number; new_speakers: boolean; overall: Score;
  by_speaker: (Score & { speaker: string })[];
  confusions: { said: string | null; heard: string | null; count: number }[];
  in_noise: { noise: string; points: { snr: number; word_accuracy: number | null }[] }[];
}

declare class AudioWorkletProcessor { readonly port: MessagePort }
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;
