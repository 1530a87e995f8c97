/** The present, by the owner's clocks. */
export interface Day {
  now: number;
  today: string;
  zone: string;
}
