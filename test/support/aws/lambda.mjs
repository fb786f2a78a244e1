// A worker thread that stands in for Lambda: it runs one export of a bundle, with its own environment.
import { pathToFileURL } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';

const handler = (await import(pathToFileURL(workerData.file).href))[workerData.name];

parentPort.on('message', async ({ event, port }) => {
  try {
    port.postMessage({ result: await handler(event) });
  } catch (error) {
    const failure = { errorType: error.name, errorMessage: error.message, trace: error.stack };
    // Lambda logs this too.
    console.log(JSON.stringify(failure));
    port.postMessage({ failure });
  }
});
