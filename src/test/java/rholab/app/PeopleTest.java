package rholab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.time.Duration;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rholab.Checks;
import rholab.lab.Operator;
import rholab.signing.Certificates;
import rholab.signing.SignatureCheck;
import rholab.text.Language;

class PeopleTest extends LabTest {
    @Test
    void aChangedPasswordOpensTheSameKeyAndTheOldOneNothing() {
        People.Key before = workspace.people().keyOf(TestLab.TECHNICIAN);
        assertThat(Checks.refusal(() -> workspace.people().changePassword(lab.technician, "guess", "новый пароль")))
                .isEqualTo("login.wrong");
        workspace.people().changePassword(lab.technician, Demo.PASSWORD, "новый пароль");
        long id = lab.draft("1");
        assertThat(Checks.refusal(
                        () -> workspace.protocols().sign(lab.technician, id, Demo.PASSWORD, Language.RUSSIAN)))
                .isEqualTo("login.wrong");
        workspace.protocols().sign(lab.technician, id, "новый пароль", Language.RUSSIAN);
        assertThat(lab.verify(lab.pdf(19)).signatures())
                .extracting(SignatureCheck::serial)
                .containsExactly(before.serial());
    }

    @Test
    void guessesAreSlowed() {
        assertThat(IntStream.range(0, 3)
                        .mapToObj(attempt ->
                                Checks.refusal(() -> workspace.logins().logIn(2, "guess"))))
                .containsOnly("login.wrong");
        assertThat(Checks.refusal(() -> workspace.logins().logIn(2, Demo.PASSWORD)))
                .isEqualTo("login.wait");
        lab.clock.move(Duration.ofSeconds(6));
        assertThat(workspace.logins().logIn(2, Demo.PASSWORD).operator().name()).isEqualTo("Лаборант 1");
    }

    @Test
    void noKeyIsStoredInTheOpen() throws IOException {
        byte[] key = lab.key(lab.head).key().getEncoded();
        String journal = Files.readString(workspace.archive().backUp(folder), StandardCharsets.ISO_8859_1);
        assertThat(journal)
                .doesNotContain(
                        Demo.PASSWORD,
                        new String(key, 600, 40, StandardCharsets.ISO_8859_1),
                        Base64.getEncoder().encodeToString(key).substring(800, 840));
    }

    @Test
    void theRecoveryCodeGivesANewKeyAndOldSignaturesStayValid() {
        String code = workspace.people().renewRecoveryCode(lab.head, Demo.PASSWORD);
        assertThat(Checks.refusal(() -> workspace.people().recover(TestLab.HEAD, "AAAAA", "новый пароль")))
                .isEqualTo("people.wrongCode");
        Session head = workspace
                .people()
                .recover(TestLab.HEAD, code.toLowerCase(Locale.ROOT).replace('-', ' '), "новый пароль");
        workspace
                .people()
                .reissue(
                        head,
                        "новый пароль",
                        TestLab.TECHNICIAN,
                        "Лаборант 1",
                        Operator.Role.TECHNICIAN,
                        "другой пароль");
        long id = workspace
                .protocols()
                .sign(lab.technician, lab.draft("1"), "другой пароль", Language.ENGLISH)
                .id();
        workspace.protocols().approve(head, id, "новый пароль");
        assertThat(Stream.of(18, 19).map(number -> lab.verify(lab.pdf(number))))
                .allMatch(Verifier.Verdict::isGenuine)
                .extracting(verdict -> verdict.signatures().get(0).serial())
                .doesNotHaveDuplicates();
        assertThat(Checks.pdfText(lab.pdf(19))).contains("Density test protocol No. 19", "ρ20 = (848.0 ± 1.5) kg/m³");
    }

    /** Leaves its files in target/signed for the outside tools of .ci/run. */
    @ParameterizedTest
    @CsvSource({
        "rsa, RSA, , SHA256withRSA, false",
        "ecdsa, EC, secp256r1, SHA256withECDSA, true",
        "gost256, ECGOST3410-2012, Tc26-Gost-3410-12-256-paramSetA, GOST3411-2012-256withECGOST3410-2012-256, true",
        "gost512, ECGOST3410-2012, Tc26-Gost-3410-12-512-paramSetA, GOST3411-2012-512withECGOST3410-2012-512, true"
    })
    void anImportedKeySignsBothFiles(String name, String algorithm, String curve, String signature, boolean detached)
            throws Exception {
        Path file = keyFile(algorithm, curve, signature);
        assertThat(Checks.refusal(() -> workspace
                        .people()
                        .importKey(lab.technician, Demo.PASSWORD, file, "wrong", TestLab.HEAD, Demo.PASSWORD)))
                .isEqualTo("key.unreadable");
        workspace.people().importKey(lab.technician, Demo.PASSWORD, file, "file", TestLab.HEAD, Demo.PASSWORD);
        lab.approve(workspace
                .protocols()
                .sign(lab.technician, lab.draft("1"), Demo.PASSWORD, Language.RUSSIAN)
                .id());
        for (Path signed : List.of(lab.pdf(19), lab.xlsx(19))) {
            assertThat(lab.verify(signed).problems()).isEmpty();
            assertThat(lab.verify(signed).signatures())
                    .extracting(SignatureCheck::holder)
                    .containsExactlyInAnyOrder("Лаборант 1", "Руководитель 1");
        }
        Path xlsx = lab.xlsx(19);
        assertThat(Files.exists(Path.of(xlsx + ".sig"))).isEqualTo(detached);
        Files.write(xlsx, new byte[1], StandardOpenOption.APPEND);
        assertThat(lab.verify(xlsx).isGenuine()).isFalse();
        workspace.archive().saveFiles(19, Path.of("target", "signed", name));
        workspace.archive().saveCertificate(Path.of("target", "signed", name));
    }

    private Path keyFile(String algorithm, String curve, String signature) throws Exception {
        Provider provider = new BouncyCastleProvider();
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, provider);
        generator.initialize(
                curve == null
                        ? new RSAKeyGenParameterSpec(2048, RSAKeyGenParameterSpec.F4)
                        : new ECGenParameterSpec(curve));
        KeyPair pair = generator.generateKeyPair();
        X500Name subject = new X500Name("CN=Own key");
        X509Certificate certificate = Certificates.read(new JcaX509v3CertificateBuilder(
                        subject,
                        BigInteger.TEN,
                        Date.from(TestClock.MORNING.minus(Duration.ofDays(9000))),
                        Date.from(TestClock.MORNING.plus(Duration.ofDays(9000))),
                        subject,
                        pair.getPublic())
                .build(new JcaContentSignerBuilder(signature)
                        .setProvider(provider)
                        .build(pair.getPrivate()))
                .getEncoded());
        KeyStore store = KeyStore.getInstance("PKCS12", provider);
        store.load(null, null);
        store.setKeyEntry("own", pair.getPrivate(), null, new X509Certificate[] {certificate});
        try (OutputStream out = Files.newOutputStream(folder.resolve("own.p12"))) {
            store.store(out, "file".toCharArray());
        }
        return folder.resolve("own.p12");
    }
}
