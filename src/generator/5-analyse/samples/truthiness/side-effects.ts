let reads = 0;
enum Called { Off, On }
const next = (): Called => (reads++ ? Called.Off : Called.On);
const called = next() || Called.Off; // obstacle: || relies on a member being falsy
enum Got { Off, On }
const source = { get state(): Got { return reads++ ? Got.On : Got.Off; } };
const got = source.state || Got.On; // obstacle: || relies on a member being falsy
console.log(called, got, reads);
