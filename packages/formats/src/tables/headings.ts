import { foldName } from "../fit/vocabulary.ts";
import { DURATION_HEADING, unitOf } from "./duration.ts";

/**
 * What address books, task managers, calendars and people call a column, as `foldName` gives it. If several are
 * present, the first listed wins.
 */
const HEADINGS = {
  fullName: "fullname displayname contactname name anzeigename nomcomplet nombrecompleto contact person",
  firstName: "firstname givenname forename vorname prénom nombre voornaam nome",
  middleName: "middlename additionalname weiterevornamen deuxièmeprénom segundonombre",
  lastName: "lastname familyname surname nachname nomdefamille nom apellidos apellido achternaam cognome",
  organization:
    "organization organisation organizationname organisationname organization1name company companyname employer firma société entreprise empresa organización",
  jobTitle: "jobtitle organizationtitle organization1title position role occupation fonction poste cargo puesto",
  birthday: "birthday dateofbirth birthdate dob geburtstag geburtsdatum datedenaissance cumpleaños fechadenacimiento",
  birthYear: "birthyear geburtsjahr",
  birthMonth: "birthmonth geburtsmonat",
  emailDisplayName: "emaildisplayname emailangezeigtername",
  task: "task taskname tasktitle tasks todo todos todolist actionitem chore aufgabe tâche tarea",
  status: "status taskstatus state progress statut état estado",
  done: "done completed complete iscompleted isdone checked finished datecompleted completedat completedon erledigt",
  priority: "priority prio importance priorität priorité prioridad",
  dueDate:
    "duedate due deadline dueon dueby dueat datedue fälligam fällig fälligkeit échéance dateéchéance fechalímite fechadevencimiento vencimiento",
  dueTime: "duetime",
  event: "event eventname eventtitle appointment meeting trip termin veranstaltung événement evento",
  startDate:
    "startdate start starts startsat startdatetime dtstart begin begins from checkin beginntam beginn von datededébut début fechadeinicio fechadecomienzo inicio",
  startTime: "starttime begintime beginntum startzeit heurededébut horadeinicio comienzo",
  endDate:
    "enddate end ends endsat enddatetime dtend finish until to checkout endetam ende bis datedefin fin fechadefin fechadefinalización",
  endTime: "endtime finishtime endetum endzeit heuredefin horadefin finalización",
  date: "date day when eventdate datum fecha",
  time: "time uhrzeit zeit heure hora",
  allDay: "alldayevent allday isallday ganztägigesereignis ganztägig journéeentière todoeldía",
  timezone: "timezone tz zeitzone",
  location: "location where venue place ort lieu emplacement lugar ubicación",
  notes: "notes note comments comment details remarks notizen beschreibung remarques notas descripción",
  tags: "tags labels categories groupmembership kategorien catégories categorías",
  /** What titles a task or an event where nothing else does. */
  subject: "summary betreff titel objet titre asunto título item activity what content text description",
};

const EMAIL =
  /^(?:primary|secondary|additional|work|home|personal|business|other|contact|primäre|sekundäre|adresse)?(?:e?mails?|courriel|correo(?:electrónico)?)\d*(?:address(?:es)?|adresse|value|work|home|personal|private)?\d*$/;
const PHONE =
  /^(?:primary|work|home|personal|business|office|other|contact|car|main)?(?:(?:mobile|cell)?(?:tele)?phones?|mobile?|cell|tel|(?:mobil)?telefon|handy|téléphone|portable|teléfono|móvil)\d*(?:number|numbers|no|value|nummer|geschäftlich|dienstlich|privat|mobile?|home|work|bureau|domicile)?\d*$/;

/** These name the row's person only in the first column. In a later one they say whose task or booking the row is. */
const PEOPLE = /^(?:who|guest|friend|member|attendee|participant|student|employee|client|customer)s?(?:name)?$/;

const OUTLOOK_ATTENDEES =
  /^(?:(?:required|optional)attendees|(?:erforderliche|optionale)teilnehmer|participants(?:obligatoires|facultatifs)|asistentes(?:necesarios|requeridos|opcionales))$/;
const ATTENDEES = /^(?:(?:attendee|participant|guest|invitee)s?(?:emails?)?|teilnehmer|invités|asistentes|invitados)$/;

export type Heading = keyof typeof HEADINGS;

/** The positions of the columns whose names are known. */
export interface Headings {
  at: Partial<Record<Heading, number>>;
  emails: number[];
  phones: number[];
  attendees: { column: number; takesNames: boolean }[];
  duration?: { column: number; unit?: number };
}

const LONGEST_HEADING = 100;
const WORDS = Object.entries(HEADINGS).map(([heading, words]) => [heading, words.split(" ")] as const);
const ALL_WORDS = new Set(WORDS.flatMap(([, words]) => words));

export function isHeading(name: string): boolean {
  const folded = foldName(name.slice(0, LONGEST_HEADING));
  return ALL_WORDS.has(folded) || EMAIL.test(folded) || PHONE.test(folded);
}

function findDuration(folded: string[]): Headings["duration"] {
  for (const [column, name] of folded.entries()) {
    const word = DURATION_HEADING.exec(name)?.[1];
    if (word === "" || word === "hhmm" || (word && unitOf(word))) return { column, unit: unitOf(word) };
  }
  return undefined;
}

export function findHeadings(names: readonly string[]): Headings {
  const folded = names.map((name) => foldName(name.slice(0, LONGEST_HEADING)));
  const matching = (pattern: RegExp): number[] => folded.flatMap((name, index) => (pattern.test(name) ? [index] : []));
  const at: Headings["at"] = Object.fromEntries(
    WORDS.flatMap(([heading, words]) => {
      const word = words.find((candidate) => folded.includes(candidate));
      return word === undefined ? [] : [[heading, folded.indexOf(word)]];
    }),
  );
  // French Outlook calls both the day and the time `Début`, and likewise `Fin`.
  for (const [day, time] of [
    ["startDate", "startTime"],
    ["endDate", "endTime"],
  ] as const) {
    const index = at[day];
    if (index !== undefined && folded[index + 1] === folded[index]) at[time] ??= index + 1;
  }
  const attendees = [
    ...matching(OUTLOOK_ATTENDEES).map((column) => ({ column, takesNames: true })),
    ...matching(ATTENDEES).map((column) => ({ column, takesNames: false })),
  ];
  const headings = { at, emails: matching(EMAIL), phones: matching(PHONE), attendees, duration: findDuration(folded) };
  const hasDetails = headings.emails.length + headings.phones.length > 0 || hasAny(headings, "birthday");
  const isTitled = folded.some((name) => name === "id" || name === "title" || name === "subject");
  const isNamed = hasAny(headings, "fullName", "firstName", "lastName");
  if (hasDetails && !isTitled && !isNamed && PEOPLE.test(folded[0] ?? "")) at.fullName = 0;
  return headings;
}

export function hasAny({ at }: Headings, ...headings: Heading[]): boolean {
  return headings.some((heading) => at[heading] !== undefined);
}
