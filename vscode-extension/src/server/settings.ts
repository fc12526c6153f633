import schema from '../../refrain.schema.json';

/** The part of VS Code's configuration, under `refrain`, that tells set values from defaults. */
export interface Configuration {
  inspect(key: string): { globalValue?: unknown; workspaceValue?: unknown } | undefined;
}

/**
 * The server's settings that the user has really set. They win over .refrain.json, so a default
 * sent along with them would hide that file's value.
 */
export function chosenSettings(configuration: Configuration): Record<string, unknown> {
  const chosen = (keys: object, prefix: string): Record<string, unknown> =>
    Object.fromEntries(
      Object.keys(keys).flatMap((key) => {
        const set = configuration.inspect(prefix + key);
        const value = set?.workspaceValue ?? set?.globalValue ?? null;
        return value === null || value === '' ? [] : [[key, value]];
      }),
    );
  const { severity, ...flat } = schema.properties;
  const severities = chosen(severity.properties, 'severity.');
  return {
    ...chosen(flat, ''),
    ...(Object.keys(severities).length > 0 && { severity: severities }),
  };
}
