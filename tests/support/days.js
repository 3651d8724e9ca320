/** The calendar day so many days ago, as a date field has it. */
export function dayBefore(days) {
  const date = new Date();
  date.setDate(date.getDate() - days);
  return date.toLocaleDateString("sv");
}
