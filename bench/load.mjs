import autocannon from 'autocannon';

const CONNECTIONS = 32;

/**
 * Runs a workload's steps round and round on each connection, and throws if any answer is wrong.
 *
 * @returns completed rounds per second
 */
export async function measure(url, headers, { steps }, seconds) {
  let rounds = 0;
  let wrong;
  const requests = steps.map((step, index) => ({
    setupRequest: (request, state) => {
      const { path, body } = step.request(state);
      if (!body) return { ...request, path, headers };
      return {
        ...request,
        path,
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
    },
    onResponse: (status, text, state) => {
      if (status >= 300 || !step.check(JSON.parse(text), state)) wrong ??= `${status} ${text.slice(0, 500)}`;
      else if (index === steps.length - 1) rounds++;
    },
  }));
  const { errors, duration } = await autocannon({ url, connections: CONNECTIONS, duration: seconds, requests });
  if (wrong || errors > 0) throw new Error(`The run had ${errors} failed requests, or a wrong answer: ${wrong}`);
  return rounds / duration;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
