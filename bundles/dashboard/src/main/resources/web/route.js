// The address names the vehicle on show, so that it can be bookmarked and Back works.

export function addressOf({ gateway, receiver }) {
  return `#${new URLSearchParams({ gateway: gateway.id, ...(receiver !== undefined && { receiver }) })}`;
}

export function currentRoute() {
  const fields = new URLSearchParams(location.hash.slice(1));
  return { gateway: fields.get('gateway') ?? undefined, receiver: fields.get('receiver') ?? undefined };
}
