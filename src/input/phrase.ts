// Words that mention inputs, kept as data until they are shown. One input is `serviceUnit` in a formula,
// `--service-unit` in the command and “Services are in” in the pane, and each of those supplies its own names.

/** Plain data, so it can be posted from a worker. Text is shown as it is, and so may hold anything a user typed. */
export type Phrase = string | Mention | Choice | Cure | RefusedValue | readonly Phrase[];

interface Mention {
  readonly input: string;
}

interface Choice {
  readonly choice: string;
}

interface Cure {
  readonly cureBy: string;
  readonly advice: Phrase;
}

interface RefusedValue {
  readonly refused: string;
}

/** How the cells, the command or the pane speak. Whatever it leaves out is worded as in the library. */
export interface Vocabulary {
  readonly nameOf?: (input: string, opensSentence: boolean) => string | undefined;
  /** What a word that an input may be set to is called, as "NP" is "No" in the pane. */
  readonly choices?: Readonly<Record<string, string>>;
  /** By input: what to say in place of advice to set it, where the user has no such input. */
  readonly cures?: Readonly<Record<string, string>>;
  /** What the user typed, where the value that was refused is only a part of it. */
  readonly refused?: string;
}

/** A template tag: phrase`Set ${mention("hours")} to "always".` */
export function phrase(texts: TemplateStringsArray, ...parts: readonly (Phrase | number)[]): Phrase {
  const whole: Phrase[] = [texts[0] as string];
  parts.forEach((part, at) =>
    whole.push(typeof part === "number" ? `${part}` : part, texts[at + 1] as string),
  );
  return whole;
}

/** An input or option, by its name in the library. */
export function mention(input: string): Phrase {
  return { input };
}

/** A word that an input may be set to. It is shown in quotes. */
export function choice(word: string): Phrase {
  return { choice: word };
}

/** Advice that makes sense only to a user who can set this input. */
export function cure(input: string, advice: Phrase): Phrase {
  return { cureBy: input, advice };
}

/** Those that are given, with a space between them. */
export function sentences(...all: readonly (string | false | undefined)[]): string;
export function sentences(...all: readonly (Phrase | false | undefined)[]): Phrase;
export function sentences(...all: readonly (Phrase | false | undefined)[]): Phrase {
  const given = all.filter((part): part is Phrase => Boolean(part));
  if (given.every((part) => typeof part === "string")) return given.join(" ");
  return given.flatMap((part, at) => (at > 0 ? [" ", part] : [part]));
}

export function inWords(whole: Phrase, { nameOf, choices, cures, refused }: Vocabulary = {}): string {
  const append = (text: string, part: Phrase): string => {
    if (typeof part === "string") return text + part;
    if (isList(part)) return part.reduce(append, text);
    if ("refused" in part) return text + (refused ?? part.refused);
    if ("choice" in part) return `${text}"${choices?.[part.choice] ?? part.choice}"`;
    if ("cureBy" in part) return append(text, cures?.[part.cureBy] ?? part.advice);
    return text + (nameOf?.(part.input, text === "" || text.endsWith(". ")) ?? part.input);
  };
  return append("", whole);
}

export function inputsMentioned(whole: Phrase): string[] {
  const inputs: string[] = [];
  inWords(whole, { nameOf: (input) => void inputs.push(input) });
  return inputs;
}

const isList: (part: Phrase) => part is readonly Phrase[] = Array.isArray;
