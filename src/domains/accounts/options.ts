export interface AccountOptions {
  /** The signer's own label for it, such as "cold". */
  name: string;
  /** Default "Flow". */
  network?: string;
  /** On Flow, a name serves too. */
  address: string;
}

export interface AddOptions extends AccountOptions {
  /** Proves an Ethereum account: its `personal_sign` of `ethereumMessage`. */
  signature?: string;
}
