enum Status { Open = "open", Paid = "paid" }
const LABELS: Record<Status, string> = { [Status.Open]: "Open", [Status.Paid]: "Paid" };
const LOOKS = { [Status.Open]: { color: "red", weight: 1 }, [Status.Paid]: { color: "green", weight: 2 } };
function canRefund(status: Status, days: number): boolean {
  switch (status) {
    case Status.Open: return false;
    case Status.Paid: return days < 30;
  }
}
function shout(status?: Status): string { return status ? LABELS[status].toUpperCase() : "?"; } // becomes: this.value ? this.label.toUpperCase()

const rows = JSON.parse('[{"status":"paid"},{"status":"open"}]') as { status: Status }[]; // obstacle: unchecked value
for (const row of rows) {
  console.log(LABELS[row.status]); // becomes: StatusInfo.of(row.status).label
  console.log(canRefund(row.status, 3)); // becomes: StatusInfo.of(row.status).canRefund(3)
  const { color, weight } = LOOKS[row.status]; // becomes: const { color, weight } = StatusInfo.of(row.status);
  console.log(color, weight, shout(row.status), shout());
}
