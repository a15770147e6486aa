/**
 * One spelling for "field-of-view", "field_of_view" and "FieldOfView", for "colour" and "color",
 * and for "minimum" and "min". Scene files, steps and suggestions all compare names by it.
 */
export function canonical(word: string): string {
  let spelling = spellings.get(word);
  if (spelling !== undefined) return spelling;

  spelling = word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_\s]/g, "")
    .replace(/colour|centre|minimum|maximum/g, (long) => SHORT_FORMS[long]);
  if (spellings.size >= MOST_SPELLINGS) spellings.clear();
  spellings.set(word, spelling);
  return spelling;
}

// Cached, because the same few words are looked up for every setting of every shape.
const spellings = new Map<string, string>();
const MOST_SPELLINGS = 2000;

const SHORT_FORMS: Readonly<Record<string, string>> = {
  colour: "color",
  centre: "center",
  minimum: "min",
  maximum: "max",
};

/** `name` if it is known, or else the only known name that is another spelling of it. */
export function respelt(name: string, known: Iterable<string>): string | undefined {
  const wanted = canonical(name);
  const alike = [...new Set(known)].filter((each) => canonical(each) === wanted);
  return alike.length === 1 ? alike[0] : alike.find((each) => each === name);
}
