/** The requests about a name in the pane. */
import { declarationsNamed } from "../../declarations/declarations.js";
import { completionsOf, MOST_NAMES, placeOfMembers } from "../../names/completion.js";
import { describedAt, mentionNear } from "../../names/mention.js";
import { placesOfName } from "../../names/places.js";
import { nameAt, nameBefore } from "../../names/words.js";
import { byteColumn, columnOfByte } from "../../text/bytes.js";
import type { Position } from "../../text/lines.js";
import type { OpenBuffer } from "../open-buffer.js";
import { positionIn, positionOut } from "../place.js";
import type { Handlers } from "./handler.js";

function positionsOut(buffer: OpenBuffer, positions: (Position | undefined)[]): Position[] {
  return positions.flatMap((position) => (position ? positionOut(buffer, position, {}) : []));
}

export const nameHandlers: Handlers<"name" | "partialName"> = {
  name(buffer, params) {
    const { doc } = buffer;
    const isDeclared = (text: string) => !declarationsNamed(doc, text).next().done;
    const name = nameAt(params.text, columnOfByte(params.text, params.col), isDeclared);
    if (!name) return {};
    const cursor = positionIn(buffer, params.cursor, params);
    const { toAsk, definition } = placesOfName(doc, name, describedAt(doc, cursor.row));
    return {
      name: {
        ...name,
        start: byteColumn(params.text, name.start),
        toAsk: positionsOut(buffer, [mentionNear(doc, name.text, cursor), ...toAsk]),
        definition: definition && positionOut(buffer, definition, {}),
      },
    };
  },

  partialName(buffer, params) {
    const { doc } = buffer;
    const name = nameBefore(params.text, columnOfByte(params.text, params.col));
    const cursor = positionIn(buffer, params.cursor, params);
    const mention = mentionNear(doc, name.text, cursor);
    const inComment = mention ? { row: mention.row, col: mention.col + name.text.length } : cursor;
    const completions = completionsOf(doc, name.text, inComment.row, describedAt(doc, inComment.row));
    return {
      ...name,
      start: byteColumn(params.text, name.start),
      toAsk: positionsOut(buffer, [name.qualifier ? placeOfMembers(doc, name.qualifier) : undefined, inComment]),
      completions,
      hasMore: completions.length === MOST_NAMES,
    };
  },
};
