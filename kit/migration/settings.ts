// Brings a settings file that the learner has edited up to date, and keeps their entries.
import ts from "typescript";
import { parseSource } from "../exercises/declarations";
import { applyEdits, type Edit } from "../exercises/edits";
import { indentOf, nodesIn } from "./syntax";

/** `given` is what format 1 had, and `fresh` is this kit's. Gives nothing if it sees no way. */
type Merge = (theirs: string, given: string, fresh: string) => string | undefined;

export const SETTINGS: Readonly<Record<string, Merge>> = {
  ".gitignore": mergeLines,
  ".gitattributes": mergeLines,
  "tsconfig.json": (...texts) =>
    mergeCode(
      texts.map((text) => `(${text}\n)`),
      (objects) => objects.slice(0, 1),
    )?.slice(1, -2),
  "cucumber.js": (...texts) => mergeCode(texts, (objects) => objects.filter(isProfile)),
};

function mergeLines(theirs: string, given: string, fresh: string): string {
  const known = [theirs, given].flatMap((text) => text.split("\n").map((line) => line.trim()));
  const added = fresh.split("\n").filter((line) => !known.includes(line));
  return theirs.replace(/(?<=[^\n])$/, "\n") + added.map((line) => `${line}\n`).join("");
}

function isProfile(object: ts.ObjectLiteralExpression): boolean {
  return ["require", "requireModule"].some((key) => valueOf(object, key));
}

/** `pick` chooses the objects that hold the settings, from all that are in a file. */
function mergeCode(
  texts: readonly string[],
  pick: (objects: ts.ObjectLiteralExpression[]) => ts.ObjectLiteralExpression[],
): string | undefined {
  const [theirs, [given], [fresh]] = texts.map((text) =>
    pick(nodesIn(parseSource("settings.ts", text)).filter(ts.isObjectLiteralExpression)),
  );
  if (theirs.length === 0) return undefined;
  return applyEdits(
    texts[0],
    theirs.flatMap((object) => mergeValues(object, given, fresh)),
  );
}

/** Only what the kit has changed is touched. */
function mergeValues(
  theirs: ts.Expression,
  given: ts.Expression | undefined,
  fresh: ts.Expression,
): Edit[] {
  if (given?.getText() === fresh.getText()) return [];
  const replace = (text: string): Edit[] => [{ start: theirs.getStart(), end: theirs.end, text }];

  if (ts.isArrayLiteralExpression(fresh)) {
    const [old, now] = [itemsOf(given), itemsOf(fresh)];
    const isList = ts.isArrayLiteralExpression(theirs);
    const own = (isList ? itemsOf(theirs) : [`...${theirs.getText()}`]).filter(
      (item) => !old.includes(item) && !now.includes(item),
    );
    return replace(`[${[...now, ...own].join(", ")}]`);
  }
  if (!ts.isObjectLiteralExpression(fresh) || !ts.isObjectLiteralExpression(theirs))
    return replace(fresh.getText());

  return fresh.properties.filter(ts.isPropertyAssignment).flatMap((property) => {
    const key = keyOf(property);
    const [own, before] = [valueOf(theirs, key), valueOf(given, key)];
    if (own) return mergeValues(own, before, property.initializer);
    if (before?.getText() === property.initializer.getText()) return [];

    const first = theirs.properties.at(0);
    const at = first?.getStart() ?? theirs.end - 1;
    const gap = first?.getFullText().includes("\n") ? `\n${indentOf(first)}` : " ";
    return { start: at, end: at, text: `${property.getText()},${gap}` };
  });
}

function keyOf({ name }: ts.PropertyAssignment): string {
  return name.getText().replace(/["']/g, "");
}

function valueOf(object: ts.Expression | undefined, key: string): ts.Expression | undefined {
  const properties = object && ts.isObjectLiteralExpression(object) ? [...object.properties] : [];
  return properties.filter(ts.isPropertyAssignment).find((each) => keyOf(each) === key)
    ?.initializer;
}

function itemsOf(list: ts.Expression | undefined): string[] {
  const elements = list && ts.isArrayLiteralExpression(list) ? list.elements : [];
  return elements.map((each) =>
    ts.isStringLiteralLike(each) ? JSON.stringify(each.text) : each.getText(),
  );
}
