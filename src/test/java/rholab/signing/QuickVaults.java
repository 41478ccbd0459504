package rholab.signing;

/** A vault is slow to open on purpose. The tests open the demonstration's some hundred times, so they get quick ones. */
public final class QuickVaults {
    private QuickVaults() {}

    public static Vault of(Vault slow, String password) {
        return Vault.seal(slow.open(password).orElseThrow(), password, 1 << 6);
    }
}
