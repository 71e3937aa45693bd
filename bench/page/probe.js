// Runs in both pages before their own scripts, and notes times by the page's clock.
/* global window, document, addEventListener, dispatchEvent, MutationObserver */
{
  const times = (window.times = {});
  const drawn = (file) => document.querySelector(`[data-uri$="${file}"] .view-line`) !== null;

  // Ready: the editors are drawn and the compiler has answered once.
  new MutationObserver((_, observer) => {
    if (!drawn("/a.ts") && !(drawn("/definition.ts") && drawn("/generated.ts"))) return;
    times.drawn = performance.now();
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
  const answered = () => void (times.answered ??= performance.now());
  addEventListener("diagnosed", answered);
  addEventListener("replied", answered);
  window.Worker = class extends window.Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener(
        "message",
        ({ data }) => data?.type === "result" && dispatchEvent(new Event("replied")),
      );
    }
  };

  /**
   * Times the next key. `echo` ends when the editor has drawn `text`. `answer` ends when the
   * output has, or in the baseline when the diagnostics arrive. `checked` ends when the worker is
   * done, which for us includes compiling the output.
   */
  window.timeNextKey = (text) => {
    window.timing = new Promise((resolve, reject) => {
      const timer = window.setTimeout(() => reject(new Error(`${text} was never drawn.`)), 120_000);
      const time = {};
      let start;
      const note = (name) => {
        if (start !== undefined) time[name] ??= performance.now() - start;
        if (time.echo === undefined || time.answer === undefined || time.checked === undefined)
          return;
        observer.disconnect();
        window.removeEventListener("diagnosed", diagnosed);
        window.removeEventListener("replied", replied);
        window.clearTimeout(timer);
        resolve(time);
      };
      const replied = () => note("checked");
      const diagnosed = () => (note("answer"), replied());
      const observer = new MutationObserver(() => {
        for (const editor of document.querySelectorAll("[data-uri]")) {
          if (!editor.querySelector(".view-lines").textContent.includes(text)) continue;
          if (editor.dataset.uri.endsWith("/generated.ts")) note("answer");
          else if (editor.contains(document.activeElement)) note("echo");
        }
      });
      observer.observe(document.body, { childList: true, subtree: true });
      addEventListener("diagnosed", diagnosed);
      addEventListener("replied", replied);
      addEventListener("keydown", (key) => (start = key.timeStamp), { once: true, capture: true });
    });
  };
}
