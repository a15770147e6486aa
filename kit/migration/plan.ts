// Decides where each piece of an old workspace goes.
import ts from "typescript";
import { parseSource } from "../exercises/declarations";
import { importsOf } from "../exercises/names";
import { addedStatements } from "./constructors";
import { Lessons } from "./lessons";
import { METHODS_TO_FUNCTIONS } from "./moved-names";
import {
  declarationAt,
  exists,
  isDeprecatedMember,
  isExported,
  isLesson,
  keyOf,
  lastNameOf,
  newFileOf,
  newPlaceOf,
  type Place,
} from "./places";
import type { Piece, Survey } from "./survey";
import { codeOf, freeName, isContainer, shapeOf, unitsByName, type Unit } from "./syntax";

export interface Fate extends Place {
  /**
   * "kit": this kit's declaration takes over. "replace": the piece takes the place of this kit's.
   * "add": it is put in beside this kit's. "stay": it is in a file of the learner's own.
   * "extend": it is a constructor, and the statements added to it go into this kit's.
   */
  readonly how: "kit" | "replace" | "add" | "stay" | "extend";
}

export class Plan {
  readonly lessons: Lessons;
  /** The pieces of lesson files that are written out, and whatever they or own files refer to. */
  readonly used = new Set<Piece>();
  private readonly fates = new Map<Piece, Fate>();
  private readonly users = new Map<Piece, Set<Piece>>();
  /** The files of the pieces that are not named yet. */
  private readonly files = new Map<Piece, string>();
  private readonly givenUnits = new Map<string, ReadonlyMap<string, Unit>>();

  /** `ownFiles` has the new path of each of the learner's own files. */
  constructor(
    readonly survey: Survey,
    readonly ownFiles: ReadonlyMap<string, string>,
    from: number,
  ) {
    const { pieces } = survey;
    for (const piece of pieces) this.settleWithKit(piece);
    const written = pieces.filter((piece) => this.isWrittenAnyway(piece));
    const carried = this.withWhatTheyNeed(written);
    this.lessons = new Lessons(survey, this.used, from);

    for (const piece of carried) this.fileFor(piece, []);
    for (const piece of pieces.filter((each) => this.files.has(each))) this.name(piece);
  }

  /** Nothing if the piece is left behind. */
  fateOf(piece: Piece | undefined): Fate | undefined {
    return piece && this.fates.get(piece);
  }

  /** Whether code that now lies outside the piece's file, or outside its class, refers to it. */
  isUsedFromOutside(piece: Piece): boolean {
    const home = (each: Piece): string => {
      const { file = "", name = "" } = this.fates.get(each) ?? {};
      return piece.owner ? `${file}#${name.split(".")[0]}` : file;
    };
    return [...(this.users.get(piece) ?? [])].some((user) => home(user) !== home(piece));
  }

  /** Such a file must not import the whole library, which would import it in turn. */
  servesLessons(file: string): boolean {
    return this.survey.pieces.some((piece) => piece.file === file && this.isUsedByLessons(piece));
  }

  deprecatedMembersIn(node: ts.Node): Piece[] {
    return [...this.survey.usedBy(node)].filter((piece) => {
      const fate = this.fates.get(piece);
      return piece.owner && fate?.how === "kit" && isDeprecatedMember(fate);
    });
  }

  private isUsedByLessons(piece: Piece): boolean {
    // The loop also visits what it adds to the set.
    const users = new Set([piece]);
    for (const each of users) this.users.get(each)?.forEach((user) => users.add(user));
    return [...users].some((user) => isLesson(this.fates.get(user)?.file ?? ""));
  }

  /** For the pieces that have a counterpart in this kit. */
  private settleWithKit(piece: Piece): void {
    const { original } = piece;
    if (!original || (piece.owner && !this.fates.has(piece.owner))) return;
    const place = newPlaceOf(original.key);
    const now = declarationAt(place);
    if (!exists(place)) return;

    const isPrivate = !piece.owner && !(now && isExported(now.node));
    if (isPrivate && (isExported(original.node) || !this.servesGivenCode(piece))) return;
    if (
      !piece.owner &&
      !isExported(original.node) &&
      piece.state === "own" &&
      !this.servesGivenCode(piece)
    )
      return;

    const canReplace =
      piece.state === "own" &&
      now !== undefined &&
      isLesson(place.file) &&
      !isContainer(original.node) &&
      (original.exercise !== undefined || shapeOf(now) === shapeOf(original));
    const canExtend = now && isLesson(place.file) && addedStatements(piece, now).length > 0;
    const how = canReplace ? "replace" : canExtend ? "extend" : "kit";
    if (canReplace || !isPrivate) this.fates.set(piece, { ...place, how });
  }

  /** A stub comes without its helpers, so a namesake of one may well be the learner's own. */
  private servesGivenCode(helper: Piece): boolean {
    if (helper.state !== "own") return false;
    const isGiven = (piece: Piece): boolean =>
      piece.file === helper.file &&
      piece.state === "kit" &&
      !piece.original?.exercise &&
      !isContainer(piece.node);
    return this.survey.pieces.some(
      (each) => isGiven(each) && this.survey.usedBy(each.node).has(helper),
    );
  }

  private isWrittenAnyway(piece: Piece): boolean {
    if (this.fates.has(piece)) return this.fates.get(piece)?.how !== "kit";
    if (piece.original && (piece.owner || isExported(piece.original.node))) return false;
    if (piece.owner) return isLesson(this.fates.get(piece.owner)?.file ?? "");
    if (this.ownFiles.has(piece.file)) return true;
    return piece.state === "own" && (this.isOffered(piece) || isLesson(newFileOf(piece.file)));
  }

  /** Whether its old file exported it. */
  isOffered(piece: Piece): boolean {
    const exports = [...this.survey.program.exportsOf(piece.file).values()];
    return exports.some(({ declarations }) => this.survey.pieceOf(declarations?.[0]) === piece);
  }

  /** What this kit no longer has becomes the learner's own, if their code needs it. */
  private withWhatTheyNeed(written: readonly Piece[]): Set<Piece> {
    // The loops also visit what they add to the set.
    const carried = new Set(written);
    const need = (piece: Piece): void => {
      this.used.add(piece);
      const hasHome = !piece.owner || isLesson(this.fates.get(piece.owner)?.file ?? "");
      if (!this.fates.has(piece) && hasHome) carried.add(piece);
    };
    for (const file of this.ownFiles.keys()) {
      const statements = this.survey.program.sourceOf(file)?.statements ?? [];
      const links = statements.filter(
        (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
      );
      for (const link of links) this.survey.usedBy(link).forEach(need);
    }
    for (const user of carried) {
      for (const piece of this.survey.usedBy(user.node)) {
        this.users.set(piece, (this.users.get(piece) ?? new Set<Piece>()).add(user));
        need(piece);
      }
    }
    return carried;
  }

  /** A helper goes with the code that uses it. `askers` are waiting for the answer. */
  private fileFor(piece: Piece, askers: readonly Piece[]): string {
    const known = this.fates.get(piece)?.file ?? this.files.get(piece);
    if (known) return known;

    const moved = newFileOf(piece.file);
    const home = this.ownFiles.get(piece.file) ?? (isLesson(moved) ? moved : piece.file);
    let file = piece.owner ? this.classFor(piece).file : home;
    const isFree = !piece.owner && (!this.isOffered(piece) || piece.original);
    if (isFree) {
      const users = [...(this.users.get(piece) ?? [])].filter((user) => !askers.includes(user));
      const places = users.map((user) => this.fileFor(user, [...askers, piece]));
      if (!places.includes(home)) file = places.find(isLesson) ?? home;
    }
    this.files.set(piece, file);
    return file;
  }

  /** A member that uses what has moved to a subclass must follow it. */
  private classFor(member: Piece): Place {
    const home = this.fates.get(member.owner as Piece) as Place;
    for (const piece of this.survey.usedBy(member.node)) {
      const fate = piece.owner === member.owner ? this.fates.get(piece) : undefined;
      const [name, key] = fate?.name.split(".") ?? [];
      if (fate && key && name !== home.name && isLesson(fate.file))
        return { file: fate.file, name };
    }
    return home;
  }

  /** Where this kit has another use for a name, the learner's piece takes a new one. */
  private name(piece: Piece): void {
    const owner = piece.owner && this.classFor(piece);
    const file = owner?.file ?? this.files.get(piece) ?? piece.file;
    if (file === this.ownFiles.get(piece.file)) {
      return void this.fates.set(piece, { file, name: piece.name, how: "stay" });
    }

    const given = this.unitsGivenIn(file);
    const renamed =
      piece.original && !piece.owner ? newPlaceOf(piece.original.key).name : piece.name;
    const namesake = owner ? undefined : given.get(renamed);
    if (namesake && piece.state === "kit" && codeOf(namesake) === codeOf(piece)) {
      return void this.fates.set(piece, { file, name: renamed, how: "kit" });
    }

    const prefix = owner ? `${owner.name}.` : "";
    const suffix = piece.name.endsWith("=") ? "=" : "";
    const others = [...this.fates].filter(
      ([other, { how }]) => how === "add" && other.file !== piece.file,
    );
    const isTaken = (name: string): boolean =>
      given.has(prefix + name + suffix) ||
      (owner !== undefined && exists({ file, name: prefix + name + suffix })) ||
      others.some(([, fate]) => keyOf(fate) === keyOf({ file, name: prefix + name }));
    const name = piece.name && freeName(lastNameOf({ file, name: piece.name }), isTaken);
    this.fates.set(piece, { file, name: prefix + name + suffix, how: "add" });
  }

  /** What this kit declares or imports in a file, as the learner gets it. */
  private unitsGivenIn(file: string): ReadonlyMap<string, Unit> {
    const known = this.givenUnits.get(file);
    if (known) return known;
    const source = parseSource(file, isLesson(file) ? this.lessons.textOf(file) : "");
    const units = unitsByName(source);
    for (const { local, statement } of importsOf(source)) {
      units.set(local, { name: local, node: statement, overloads: [] });
    }
    this.givenUnits.set(file, units);
    return units;
  }
}

/** For a method or getter that has become a function, the name of its first parameter. */
export function receiverOf({ original }: Piece): string | undefined {
  return original && METHODS_TO_FUNCTIONS[original.key]?.receiver;
}
