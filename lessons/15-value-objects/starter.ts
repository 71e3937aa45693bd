/** @valueObject */
export type Email = string;

export function subscribe(
  list: readonly Email[],
  email: Email,
): readonly Email[] {
  return list.includes(email) ? list : [...list, email];
}

let readers: readonly Email[] = [];
for (const text of ["sales@example.org", " Sales@Example.org", "n/a"]) {
  try {
    readers = subscribe(readers, text);
  } catch (error) {
    console.log(String(error));
  }
}
console.log("Sending to:", readers);
