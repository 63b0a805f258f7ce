// Jobs on a file run one at a time, so that none works on a text that another is about to replace.
// A job must not await a later one, which would wait for it in turn.
let last = Promise.resolve();

export const inTurn = (job) => (last = last.then(job, job));
