import type { Random } from "./random.ts";

const crlf = (text: string): string => `${text.trim()}\n`.replaceAll("\n", "\r\n");

export const CALENDAR = crlf(`
BEGIN:VCALENDAR
VERSION:2.0
BEGIN:VTIMEZONE
TZID:Office time
BEGIN:STANDARD
DTSTART:16010101T030000
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010101T020000
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3
END:DAYLIGHT
END:VTIMEZONE
BEGIN:VEVENT
UID:choir
SUMMARY:Choir\\, weekly
DTSTART;TZID=Office time:20310303T190000
DURATION:PT1H30M
RRULE:FREQ=WEEKLY;BYDAY=MO,TH;COUNT=40
EXDATE;TZID=Office time:20310306T190000
ATTENDEE;CN="King, Ada":mailto:ada@example.org
DESCRIPTION:Bring the
  blue folder\\n
END:VEVENT
BEGIN:VEVENT
UID:choir
RECURRENCE-ID;TZID=Office time:20310310T190000
SUMMARY:Choir, moved
DTSTART;TZID=W. Europe Standard Time:20310311T190000
END:VEVENT
BEGIN:VTODO
UID:tickets
SUMMARY:Tickets
DUE;VALUE=DATE:20310409
RELATED-TO:choir
PRIORITY:1
END:VTODO
END:VCALENDAR`);

export const CARDS = crlf(`
BEGIN:VCARD
VERSION:2.1
N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCller;J=C3=BC=
rgen
TEL;CELL;PREF:+49 30 1234
PHOTO;ENCODING=BASE64;JPEG:
 AAAABBBB

END:VCARD
BEGIN:VCARD
VERSION:4.0
UID:ada
FN:Ada King
item1.EMAIL;TYPE="work,home":ada@example.org
item1.X-ABLABEL:Work
BDAY:--1210
ORG:Engines\\; Ltd;Research
ADR:;;1 Mill Lane;Town;;;
CATEGORIES:friends,choir
END:VCARD`);

const FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"];
const RULE_PARTS = `INTERVAL COUNT BYMONTH BYMONTHDAY BYYEARDAY BYWEEKNO BYSETPOS BYHOUR BYMINUTE BYSECOND`.split(" ");
const EVERY_MINUTE = Array.from({ length: 60 }, (_, minute) => minute).join();
const RULE_VALUES = ["0", "1", "2", "-1", "30", "31", "53", "366", "1,2,3", "999999999999", EVERY_MINUTE];
const YEARS = ["0001", "1601", "1970", "2031", "9999"];

/** The calendar with a well-formed rule that may never match, or match every second, in an event or in its zone. */
export function oddCalendar(random: Random): string {
  const parts = Array.from({ length: random.below(4) }, () =>
    random.oneIn(5)
      ? random.pick(["BYDAY=53MO", "BYDAY=-5FR,SU", `UNTIL=${random.pick(YEARS)}1231T000000Z`])
      : `${random.pick(RULE_PARTS)}=${random.pick(RULE_VALUES)}`,
  );
  const rule = [`RRULE:FREQ=${random.pick(FREQUENCIES)}`, ...parts].join(";");
  return CALENDAR.replace(random.oneIn(4) ? /RRULE:FREQ=YEARLY.*/ : /RRULE:FREQ=WEEKLY.*/, rule)
    .replace("20310303T", `${random.pick(YEARS)}0303T`)
    .replace("PT1H30M", random.pick(["PT1H30M", "P99999W", "-PT1H", "PT0S"]));
}
