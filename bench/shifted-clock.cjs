// Makes the benchmark's day today, in a server or in a page. Timers are left alone, so that the timings are real.
{
  const RealDate = Date;
  const shift = new RealDate('2025-02-17T12:00:00').getTime() - RealDate.now();
  const now = () => RealDate.now() + shift;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now()]),
    get: (target, name) => (name === 'now' ? now : Reflect.get(target, name)),
  });
}
