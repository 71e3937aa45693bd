import { Channel, Priority } from "./generated";

const json = JSON.parse('{ "channel": "sms", "priority": "hi" }');
const channel = Channel.fromJSON(json.channel);
const priority = Priority.fromJSON(json.priority);
console.log(priority, channel.match({ Mail: () => "By mail" }, () => "Some other way"));

// The unknown channel is written back as it came.
console.log(channel.isKnown, JSON.stringify({ channel, priority }));

// Members as the keys of an object.
const counts = { [Priority.Low.toKey()]: 3, [Priority.High.toKey()]: 1 };
console.log(counts, Object.keys(counts).map((key) => Priority.fromKey(key)));
