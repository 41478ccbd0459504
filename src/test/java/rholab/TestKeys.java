package rholab;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGeneratorSpi;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.security.spec.RSAPrivateCrtKeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/**
 * Gives the tests RSA keys of the real sizes without the search for primes, which takes seconds.
 * Each key is another pair of the known primes below, so it guards nothing.
 */
public final class TestKeys extends KeyPairGeneratorSpi {
    /** By the key's size: how far each prime lies above the number that its index seeds. */
    private static final Map<Integer, int[]> PRIMES = Map.of(
            2048,
            new int[] {
                1861, 44, 842, 581, 1196, 239, 685, 360, 174, 82, 184, 401, 689, 61, 1881, 458, 2099, 776, 187, 590
            },
            3072,
            new int[] {
                390, 700, 1024, 1016, 65, 2325, 437, 673, 383, 755, 1787, 1557, 81, 1143, 999, 419, 971, 1321, 5385, 229
            });

    private static final int HALF = 10;
    private static final BigInteger EXPONENT = BigInteger.valueOf(65_537);

    private static final Map<Integer, Integer> NEXT = new HashMap<>();

    /** The two forks share a laboratory, so each starts in its own half of the hundred pairs. */
    private static final int FIRST = Integer.getInteger("fork", 0) % 2 * HALF * HALF / 2;

    private int size;

    /** For every key that this process makes from now on. */
    public static void install() {
        Security.insertProviderAt(
                new Provider("TestKeys", "1", "RSA keys from known primes") {
                    {
                        put("KeyPairGenerator.RSA", TestKeys.class.getName());
                    }
                },
                1);
    }

    @Override
    public void initialize(int bits, SecureRandom unused) {
        size = bits;
    }

    private BigInteger prime(int index) {
        return new BigInteger(size / 2, new Random(index))
                .setBit(size / 2 - 1)
                .setBit(size / 2 - 2)
                .add(BigInteger.valueOf(PRIMES.get(size)[index]));
    }

    @Override
    public KeyPair generateKeyPair() {
        int pair;
        synchronized (NEXT) {
            pair = (FIRST + NEXT.merge(size, 1, Integer::sum)) % (HALF * HALF);
        }
        BigInteger p = prime(HALF + pair / HALF);
        BigInteger q = prime(pair % HALF);
        BigInteger pLess = p.subtract(BigInteger.ONE);
        BigInteger qLess = q.subtract(BigInteger.ONE);
        BigInteger d = EXPONENT.modInverse(pLess.multiply(qLess));
        try {
            KeyFactory keys = KeyFactory.getInstance("RSA");
            return new KeyPair(
                    keys.generatePublic(new RSAPublicKeySpec(p.multiply(q), EXPONENT)),
                    keys.generatePrivate(new RSAPrivateCrtKeySpec(
                            p.multiply(q), EXPONENT, d, p, q, d.mod(pLess), d.mod(qLess), q.modInverse(p))));
        } catch (GeneralSecurityException fault) {
            throw new IllegalStateException(fault);
        }
    }
}
