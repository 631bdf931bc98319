// A scripted stand-in for the Messages API on loopback. It records everything that the client sends.
import { createServer } from "node:http";

function stream(response, message) {
  const send = (type, data) => response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...data })}\n\n`);
  response.writeHead(200, { "content-type": "text/event-stream" });
  send("message_start", { message: { ...message, content: [], stop_reason: null } });
  message.content.forEach((block, index) => {
    const isText = block.type === "text";
    send("content_block_start", { index, content_block: isText ? { ...block, text: "" } : { ...block, input: {} } });
    const delta = isText
      ? { type: "text_delta", text: block.text }
      : { type: "input_json_delta", partial_json: JSON.stringify(block.input) };
    send("content_block_delta", { index, delta });
    send("content_block_stop", { index });
  });
  send("message_delta", { delta: { stop_reason: message.stop_reason, stop_sequence: null }, usage: message.usage });
  send("message_stop", {});
  response.end();
}

/** A turn is `{ tool, input }` or `{ text }`. Once they are used up, every reply is "done". */
export async function startStandIn(turns) {
  const script = [...turns];
  const requests = [];
  const server = createServer(async (request, response) => {
    const json = (status, value) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(value));
    const text = Buffer.concat(await request.toArray()).toString();
    if (request.method !== "POST" || !request.url.startsWith("/v1/messages")) return json(404, {});
    const body = JSON.parse(text);
    requests.push(body);
    if (request.url.includes("count_tokens")) return json(200, { input_tokens: 1 });

    // Side requests, such as for a session's title, offer no tools and take no turn.
    const turn = (body.tools?.length && script.shift()) || { text: "done" };
    const block = turn.tool
      ? { type: "tool_use", id: `toolu_${requests.length}`, name: turn.tool, input: turn.input }
      : { type: "text", text: turn.text };
    const message = {
      id: `msg_${requests.length}`,
      type: "message",
      role: "assistant",
      model: body.model,
      content: [block],
      stop_reason: turn.tool ? "tool_use" : "end_turn",
      usage: { input_tokens: 1, output_tokens: 1 },
    };
    return body.stream ? stream(response, message) : json(200, message);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
