/** Phones and Google Contacts wrap a number in invisible bidi marks, which keep it from matching a typed one. */
export function withoutDirectionMarks(phone: string): string {
  return phone.replace(/[\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "").trim();
}
