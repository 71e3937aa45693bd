import { useEffect, useState } from "react";
import { showToast } from "../ui/toast.ts";

/** The answer to the latest question. The one before stays until then, so that nothing flickers. */
export function useAnswer<Answer>(ask: () => Promise<Answer>): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (next) => isWanted && setAnswer(next),
      // A class is closed just before the page draws its successor, which is no fault.
      (error: Error) =>
        setTimeout(() => isWanted && showToast({ tone: "error", message: error.message }), 200),
    );
    return () => void (isWanted = false);
  }, [ask]);
  return answer;
}
