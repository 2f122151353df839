// Sends a chosen file to the example's server. It uses XMLHttpRequest, since fetch tells nothing of an upload's progress.
export function store(file, { signal, progress }) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/uploads?${new URLSearchParams({ name: file.name })}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => progress(loaded / total);
    request.onloadend = () => {
      if (request.status === 201) resolve(request.response);
      else reject(new Error(`The upload ended with status ${request.status}`));
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
