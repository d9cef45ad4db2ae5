import { decodeUtf8, encodeUtf8 } from "../../../memory/utf8.ts";
import { scalarFunction } from "../../exec/declare.ts";
import { choiceOption } from "../../exec/options.ts";
import { countCharacters } from "./characters.ts";
import { sameType, text } from "./inputs.ts";
import { mapRows } from "./rows.ts";

export const utf8Normalize = scalarFunction({
  name: "utf8_normalize",
  summary: "Each string in one of Unicode's normalization forms.",
  parameters: ["strings"],
  options: { form: /* @__PURE__ */ choiceOption("The normalization form.", ["NFC", "NFKC", "NFD", "NFKD"]) },
  kernels: [
    {
      inputs: [text],
      output: sameType,
      nulls: "propagate",
      run: (batch) =>
        mapRows(batch, true, (out, data, start, end) => {
          const isAscii = countCharacters(data, start, end, true) === end - start;
          if (isAscii) out.copy(data, start, end);
          else out.append(encodeUtf8(decodeUtf8(data, start, end).normalize(batch.options.form)));
        }),
    },
  ],
});
