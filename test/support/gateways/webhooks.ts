/** Posts a stand-in's webhook to a replica, signed for the shop's public address. Resolves to the status. */
export async function deliver(shop, gateway, event, { server = shop.server, appended = '', ...signing } = {}) {
  const path = `/api/v1/payment-gateways/${gateway.name}/webhooks`;
  const { body, headers } = gateway.webhook(event, shop.server.url + path, signing);
  const response = await fetch(server.url + path, { method: 'POST', body: body + appended, headers });
  await response.arrayBuffer();
  return response.status;
}
