package rholab.app;

import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import rholab.lab.Kind;
import rholab.lab.Laboratory;
import rholab.lab.Operator;
import rholab.lab.Settings;
import rholab.signing.Certificates;
import rholab.text.Language;

/** Made the files beside it. It runs on the build of 1.0.0 only; README.md has the command. */
public final class MakeFixtures {
    private static final String PASSWORD = "fixture-1.0.0";
    private static final Language RU = Language.RUSSIAN;
    private static final Map<String, String> AT_20 = Map.of("temperature", "20.0");
    /** Half an hour into 18 December in Vladivostok, when it is still the 17th in Moscow and in UTC. */
    private static final Instant START = Instant.parse("2026-12-17T14:30:00Z");

    private static Workspace workspace;
    private static Session head;
    private static Session technician;
    private static Bench bench;

    public static void main(String[] arguments) throws Exception {
        Path out = Path.of(arguments[0]);
        Path data = Files.createTempDirectory("fixtures");
        AtomicLong ticks = new AtomicLong();
        workspace = Workspace.open(new DataFolder(data), () -> START.plusMillis(100 * ticks.incrementAndGet()));
        head = workspace.people()
                .setUp(new Laboratory("Лаборатория 1", "Нефтебаза 1", "", false), "Руководитель 1", PASSWORD, false, RU)
                .session();
        technician = person("Лаборант 1", Operator.Role.TECHNICIAN);
        bench = new Bench(workspace, technician, RU);
        bench.equip(LocalDate.of(2028, 1, 1));
        everyKind();
        otherFiguresToday();
        everyState();
        drafts();
        Files.createDirectories(out.resolve("data"));
        workspace.archive().export(out.resolve("protocols"));
        Files.move(workspace.archive().backUp(data.resolve("copy")), out.resolve("backup.db"));
        workspace.close();
        for (String file : List.of("journal.db", "journal.head")) {
            Files.copy(data.resolve(file), out.resolve("data").resolve(file));
        }
    }

    /** Numbers 1 to 8. */
    private static void everyKind() throws Exception {
        sign(bench.hydrometer("ru", 1, 845.3, 845.6));
        workspace.protocols().sign(technician, crude("en-median", Map.of(), "20 845.0", "20 846.0", "20 845.2", "20 845.4"), PASSWORD, Language.ENGLISH);
        workspace.measurements().record(technician, waterNumber("47.0314", "47.0313"));
        sign(pycnometer("liquid"));
        sign(solid("solid"));
        workspace.measurements().record(technician, line());
        sign(twoArm("two-arm"));
        workspace.measurements().record(technician, check());
        sign(densimeter("densimeter", 4, "20.00", "831.42", "831.47"));
        workspace.protocols().sign(technician, study("study", "0.2"), PASSWORD, Language.ENGLISH);
        Session gost = person("Лаборант 2", Operator.Role.TECHNICIAN);
        workspace.people().importKey(gost, PASSWORD, gostKey(), "file", 1, PASSWORD);
        workspace.protocols().sign(gost, bench.hydrometer("gost", 1, 845.3, 845.6), PASSWORD, RU);
    }

    /** Numbers 9 to 15: what later rules judge otherwise. */
    private static void otherFiguresToday() {
        sign(crude("two-densities", Map.of(), "19.9 849.3", "20.0 849.4"));
        sign(crude("median-for-mean", Map.of(), "20 845.0", "20 845.7", "20 845.7", "20.5 845.4"));
        sign(crude("viscous", Map.of("preparation.volatility", "medium-viscous"), "22 885.0", "22 885.2"));
        sign(densimeter("lubricant", 6, "20", "895.43", "895.45"));
        sign(densimeter("cell", 4, "20.02", "831.43", "831.45"));
        long scattered = workspace.measurements().record(technician, waterNumber("47.0318", "47.5315")).id();
        sign(pycnometer("scattered"));
        workspace.protocols().annul(head, scattered, "Опечатка во взвешивании");
        sign(study("coarse-reference", "0.8"));
    }

    /** Numbers 16 to 23. */
    private static void everyState() {
        workspace.catalogue().change(head, old -> new Settings(old.rules(), true, old.idleMinutes()));
        long replaced = approve(sign(bench.hydrometer("replaced", 1, 845.3, 845.6)));
        long correction = workspace.protocols().correct(technician, replaced, "Опечатка").id();
        workspace.measurements().enter(technician, correction, "sample", "successor");
        workspace.measurements().enter(technician, correction, "portions.0.reading", "845,5");
        approve(sign(correction));
        long annulled = approve(sign(bench.hydrometer("annulled", 1, 845.3, 845.6)));
        workspace.protocols().correct(technician, annulled, "Заказчик");
        workspace.protocols().annul(head, annulled, "Не та проба");
        workspace.protocols().giveBack(head, sign(bench.hydrometer("returned", 1, 845.3, 845.6)), "Проверьте место");
        sign(bench.hydrometer("waiting", 1, 845.3, 845.6));
        long study = workspace.journal().protocols().get(7).measurement();
        workspace.catalogue().applyBias(head, study);
        approve(sign(bench.hydrometer("biased", 1, 845.3, 845.6)));
        workspace.catalogue().change(head, old -> old.withRules(old.rules().withBiases(List.of())));
        String common = "Сотрудник испытательной лаборатории нефти и нефтепродуктов, смена ";
        Session first = person(common + "1", Operator.Role.TECHNICIAN);
        Session second = person(common + "2", Operator.Role.HEAD);
        long namesakes = bench.hydrometer("long-names", 1, 845.3, 845.6);
        workspace.protocols().sign(first, namesakes, PASSWORD, RU);
        workspace.protocols().approve(second, namesakes, PASSWORD);
        // The journal's check of 1.0.0 looks at the newest protocol, and would take the one before for damage.
        approve(sign(bench.hydrometer("newest", 1, 845.3, 845.6)));
    }

    private static void drafts() {
        long changed = bench.hydrometer("draft", 1, 845.0, 846.0);
        workspace.measurements().discard(technician, changed, 2, "Пузырьки");
        Map.of("temperatureBefore", "22,5", "reading", "845,6", "temperatureAfter", "22,6")
                .forEach((name, text) -> workspace.measurements().enter(technician, changed, "portions.1." + name, text));
        workspace.measurements().enter(technician, changed, "portions.0.reading", "845,3");
        workspace.measurements().enter(technician, changed, "custmer", "a misspelt key");
        workspace.measurements().enter(technician, pycnometer("draft"), "portions.0.timer", START.toString());
        solid("draft");
        twoArm("draft");
        densimeter("draft", 4, "20.00", "831.42", "831.47");
        study("draft", "0.2");
        waterNumber("47.0314", "47.0313");
        line();
        check();
    }

    private static long crude(String sample, Map<String, String> more, String... portions) {
        Map<String, String> entries = new java.util.HashMap<>(Map.of("preparation.volatility", ""));
        entries.putAll(more);
        long id = bench.test(Kind.HYDROMETER, sample, 1, 1, entries, Stream.of(portions)
                .map(portion -> portion.split(" "))
                .map(portion -> List.of(portion[0], portion[1], portion[0]))
                .toList());
        if (!more.isEmpty()) {
            // So that the next test does not carry these over.
            workspace.protocols().annul(technician, crude("abandoned", Map.of()), "Начато по ошибке");
        }
        return id;
    }

    private static long pycnometer(String sample) {
        return bench.test(Kind.PYCNOMETER, sample, 4, 2, AT_20, List.of(List.of("42.8590"), List.of("42.8635")));
    }

    private static long solid(String sample) {
        return bench.test(Kind.SOLID, sample, 7, 3, AT_20, List.of(List.of("34.5210", "47.3150"), List.of("34.1075", "47.3075")));
    }

    private static long twoArm(String sample) {
        return bench.test(Kind.TWO_ARM, sample, 2, 4, AT_20, List.of(List.of("3.2", "3.3", "22.1350"), List.of("4.1", "4.0", "22.1455")));
    }

    private static long densimeter(String sample, long material, String cell, String first, String second) {
        return bench.test(Kind.DENSIMETER, sample, material, 2, Map.of("temperature", cell), List.of(List.of("true", "true", first), List.of("true", "true", second)));
    }

    private static long study(String subject, String referenceError) {
        return bench.start(Kind.STUDY, Map.of("subject", subject, "material", "1", "place", "РВС-1", "participants", "Лаборант 1",
                "series", Examples.ANNEX_A, "referenceError", referenceError, "hydrometerError", "0.5", "thermometerError", "0.2",
                "beta", "0.0008"), List.of());
    }

    private static long waterNumber(String second, String third) {
        return bench.start(Kind.WATER_NUMBER, Map.of("temperature", "20.0", "emptyMass", "22.1045"), List.of(List.of("47.0312"), List.of(second), List.of(third)));
    }

    private static long line() {
        return bench.start(Kind.TWO_ARM_LINE, Map.of("temperature", "20.0", "emptyMass", "18.2500"),
                List.of(List.of("1.0", "1.0", "23.1702"), List.of("4.0", "4.0", "23.2175"), List.of("7.0", "7.0", "23.2644")));
    }

    private static long check() {
        return bench.start(Kind.REFERENCE_CHECK, Map.of("temperature", "20.00", "referenceReading", "816.43"), List.of());
    }

    private static Session person(String name, Operator.Role role) {
        return new Session(workspace.people().add(head, PASSWORD, name, role, PASSWORD));
    }

    private static long sign(long id) {
        return workspace.protocols().sign(technician, id, PASSWORD, RU).id();
    }

    private static long approve(long id) {
        return workspace.protocols().approve(head, id, PASSWORD).id();
    }

    private static Path gostKey() throws Exception {
        Provider provider = new BouncyCastleProvider();
        KeyPairGenerator generator = KeyPairGenerator.getInstance("ECGOST3410-2012", provider);
        generator.initialize(new ECGenParameterSpec("Tc26-Gost-3410-12-256-paramSetA"));
        KeyPair pair = generator.generateKeyPair();
        X500Name subject = new X500Name("CN=Own key");
        X509Certificate certificate = Certificates.read(new JcaX509v3CertificateBuilder(subject, BigInteger.TEN,
                        Date.from(START.minus(Duration.ofDays(9))), Date.from(START.plus(Duration.ofDays(9000))), subject, pair.getPublic())
                .build(new JcaContentSignerBuilder("GOST3411-2012-256withECGOST3410-2012-256").setProvider(provider).build(pair.getPrivate()))
                .getEncoded());
        KeyStore store = KeyStore.getInstance("PKCS12", provider);
        store.load(null, null);
        store.setKeyEntry("own", pair.getPrivate(), null, new X509Certificate[] {certificate});
        Path file = Files.createTempFile("gost", ".p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, "file".toCharArray());
        }
        return file;
    }
}
