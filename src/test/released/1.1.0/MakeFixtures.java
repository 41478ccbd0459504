package rholab.app;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import rholab.Relay;
import rholab.TestServer;
import rholab.app.convert.Column;
import rholab.app.convert.DensimeterExport;
import rholab.app.convert.Layout;
import rholab.app.shift.BenchSheet;
import rholab.app.shift.Imports;
import rholab.device.Dialect;
import rholab.document.Logo;
import rholab.files.SafeFiles;
import rholab.journal.Server;
import rholab.lab.Kind;
import rholab.lab.Laboratory;
import rholab.lab.Limits;
import rholab.lab.Material;
import rholab.lab.Measurement;
import rholab.lab.Operator;
import rholab.lab.Settings;
import rholab.lab.form.Numbering;
import rholab.lab.form.ProtocolForm;
import rholab.lab.site.SamplingPoint;
import rholab.lab.task.CombinedTask;
import rholab.method.standard.Apparatus;
import rholab.method.standard.StandardPresets;
import rholab.text.Decimals;
import rholab.text.Language;
import rholab.text.Refusal;

/** Made the files beside it. It runs on the build of 1.1.0 only; README.md has the command. */
public final class MakeFixtures {
    private static final String PASSWORD = "fixture-1.1.0";
    private static final Language RU = Language.RUSSIAN;
    private static final Map<String, String> AT_20 = Map.of("temperature", "20.0");
    private static final AtomicReference<Instant> NOW = new AtomicReference<>(Instant.parse("2026-12-17T06:00:00Z"));

    private static Workspace workspace;
    private static Session head;
    private static Session technician;
    private static DemonstrationData bench;

    public static void main(String[] arguments) throws Exception {
        Path out = Path.of(arguments[0]);
        Path data = out.resolve("data");
        workspace = Workspace.open(new DataFolder(data), () -> NOW.updateAndGet(now -> now.plusMillis(100)));
        head = workspace.people()
                .setUp(new Laboratory("Лаборатория 1", "Нефтебаза 1", "", false), "Руководитель 1", PASSWORD, false, RU)
                .session();
        technician = new Session(workspace.people().add(head, PASSWORD, "Лаборант 1", Operator.Role.TECHNICIAN, PASSWORD));
        bench = new DemonstrationData(workspace, technician, RU);
        bench.equip(LocalDate.of(2028, 1, 1));
        DemonstrationForm.fill(workspace, head, RU);
        DemonstrationShift shift = new DemonstrationShift(workspace, technician, RU);
        shift.equip();
        workspace.register().connect(head, 5, Dialect.MT_SICS.usualLink("COM1", null));
        everyKind();
        workspace.archive().backUpDaily();
        NOW.updateAndGet(now -> now.plus(Duration.ofDays(1)));
        otherFiguresToday();
        everyState();
        drafts();
        shift.begin();
        imported();
        workspace.archive().backUpDaily();
        workspace.archive().export(out.resolve("protocols"));
        Path copy = Files.createTempDirectory("fixtures");
        Files.move(workspace.archive().backUp(copy), out.resolve("backup.db"));
        workspace.close();
        SafeFiles.discard(data.resolve("protocols"));
        onServer(out, copy.resolve("moved"));
    }

    /** Numbers 1 to 13. */
    private static void everyKind() {
        long crude = sign(bench.hydrometer("ru", 1, 845.3, 845.6));
        long median = crude("en-median", Map.of(), "20 845.0", "20 846.0", "20 845.2", "20 845.4");
        workspace.protocols().sign(technician, median, PASSWORD, Language.ENGLISH);
        record(waterNumber("22.1045", "47.0312", "47.0314", "47.0313"));
        sign(pycnometer("liquid", "42.8590", "42.8635"));
        sign(solid("solid"));
        record(line());
        sign(twoArm("two-arm"));
        record(check("816.43", ""));
        sign(densimeter("densimeter", 4, "831.42", "831.47"));
        sign(study("study"));
        for (String id : List.of("gost3900-2022", "astm-d1298")) {
            workspace.standards().confirm(head, id, StandardPresets.find(id, Apparatus.HYDROMETER).values());
        }
        sign(crude("gost3900", Map.of("testStandard", "gost3900-2022"), "20 845.0", "20 845.2"));
        sign(crude("d1298", Map.of("testStandard", "astm-d1298"), "20 845.0"));
        sign(inline(crude));
        sign(combined("combined", crude, median));
        workspace.sites().save(head, new SamplingPoint(0, "Эстакада 1", SamplingPoint.Type.RAIL_TANKER, 1, "", false));
        bench.describeSampling();
        sign(crude("short-wagon", Map.of("place", "Эстакада 1", "volume", "72.5", "volumeConditions.temperature", "20",
                "volumeConditions.pressure", "0", "waybill.mass", "62900", "waybill.error", "0.65"), "20 845.0", "20 845.2"));
        long discarded = crude("discarded", Map.of("place", "РВС-1"), "20 845.0", "20 846.0");
        workspace.measurements().discard(technician, discarded, 2, "Пузырьки");
        Map.of("temperatureBefore", "20", "reading", "845,2", "temperatureAfter", "20")
                .forEach((name, text) -> workspace.measurements().enter(technician, discarded, "portions.1." + name, text));
        workspace.measurements().enter(technician, discarded, "portions.0.reading", "845,1");
        sign(discarded);
    }

    /** Numbers 14 to 20: what later rules judge otherwise. */
    private static void otherFiguresToday() {
        long fuelOil = sign(bench.test(Kind.HYDROMETER, "fuel-oil", 5, 8, Map.of(), portions("20 885.0", "20 885.2")));
        sign(bench.test(Kind.HYDROMETER, "bitumen", 7, 3, Map.of(), portions("20 885.0", "20 885.2")));
        Material old = workspace.catalogue().material(5).orElseThrow();
        workspace.catalogue().save(head, new Material(5, old.name(), old.product(), true,
                new Limits(15, null, Decimals.of("1010.0"), Limits.DecisionRule.SIMPLE, "ТУ 1"), false));
        long heavy = sign(densimeter("above-1000", 5, "1007.08", "1007.12"));
        sign(pycnometer("tenths-of-a-gram", "42.9", "42.9"));
        record(check("816.70", "998.50"));
        record(check("816.43", ""));
        sign(densimeter("not-recalibrated", 4, "831.42", "831.47"));
        sign(crude("waxy", Map.of("preparation.pourPoint", "12", "preparation.wax", "8"), "22 845.0", "22 845.2"));
        sign(combined("heavy", fuelOil, heavy));
    }

    /** Numbers 21 to 28, on the laboratory's own form. */
    private static void everyState() throws Exception {
        Path picture = Files.createTempFile("logo", ".png");
        ImageIO.write(new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
        workspace.forms().save(head, new ProtocolForm("Общество 1", "", "", 0, ProtocolForm.USUAL.scope(), true, false,
                new Numbering("НБ-", Numbering.YearMark.SLASH_SHORT, "", true, 401, workspace.now(), 2026)), Logo.read(picture));
        workspace.catalogue().change(head, old -> new Settings(old.rules(), true, old.idleMinutes()));
        long replaced = approve(sign(usual("replaced")));
        long correction = workspace.protocols().correct(technician, replaced, "Опечатка").id();
        workspace.measurements().enter(technician, correction, "sample", "successor");
        workspace.measurements().enter(technician, correction, "portions.0.reading", "845,1");
        approve(sign(correction));
        workspace.protocols().annul(head, approve(sign(usual("annulled"))), "Не та проба");
        workspace.protocols().giveBack(head, sign(usual("returned")), "Проверьте место");
        sign(usual("waiting"));
        long calibration = record(waterNumber("22.1045", "47.0313", "47.0314", "47.0315"));
        approve(sign(pycnometer("in-doubt", "42.8590", "42.8635")));
        long kept = approve(sign(pycnometer("doubt-judged", "42.8590", "42.8635")));
        workspace.protocols().annul(head, calibration, "Не тот пикнометр");
        workspace.grounds().keep(head, kept, "Результат не меняется");
        approve(sign(usual("newest")));
    }

    private static void drafts() {
        usual("draft-hydrometer");
        pycnometer("draft-pycnometer", "42.8590", "42.8635");
        solid("draft-solid");
        twoArm("draft-two-arm");
        densimeter("draft-densimeter", 4, "831.42", "831.47");
        study("draft");
        waterNumber("22.1045", "47.0312", "47.0314", "47.0313");
        line();
        check("816.43", "");
        inline(workspace.journal().protocols().get(1).measurement());
        combined("draft", workspace.journal().protocols().get(1).measurement(), workspace.journal().protocols().get(8).measurement());
        new BenchSheet(workspace, technician, RU).add(Kind.OPERATIONAL, "РВС-1", Map.of());
    }

    private static void imported() throws Exception {
        NOW.updateAndGet(now -> now.plus(Duration.ofHours(1)));
        Path file = Files.writeString(Files.createTempDirectory("export").resolve("export.csv"),
                "Date;Time;Sample Name;Density;Density Temperature;Density Condition\n;;;g/cm³;°C;-\n"
                        + "18.12.2026;09:10;imported;0.83142;20.000;valid\n18.12.2026;09:16;imported;0.83147;20.000;valid\n");
        Layout layout = Layout.of(file, null).get(0);
        DensimeterExport export = new DensimeterExport(layout,
                Map.of(Column.DENSITY, layout.find(Column.DENSITY).orElseThrow(), Column.TEMPERATURE, layout.find(Column.TEMPERATURE).orElseThrow()),
                Map.of(), Stream.of(DensimeterExport.Part.values()).collect(Collectors.toMap(part -> part, part -> part.in(layout).orElseThrow())));
        new Imports(workspace, technician, RU).take(Imports.KeptFile.read(file), 7, LocalDate.of(2026, 1, 1), export.read());
    }

    /** The same journal on a server, and a workstation that typed two texts while that was away. */
    private static void onServer(Path out, Path moved) throws Exception {
        for (String file : List.of("journal.db", "journal.head")) {
            SafeFiles.write(moved.resolve(file), SafeFiles.read(out.resolve("data").resolve(file), 100));
        }
        Server server = TestServer.get().emptyDatabase();
        TestServer.get().setClock(server, NOW.get().plusSeconds(600));
        Sharing.move(new DataFolder(moved), server, share -> {});
        ProcessBuilder dump = new ProcessBuilder(System.getProperty("postgres") + "/pg_dump", "-h", server.host(), "-p",
                String.valueOf(server.port()), "-U", "postgres", "--exclude-schema=test", "-f", out.resolve("server.sql").toString(), server.database());
        dump.environment().put("PGPASSWORD", "administrator");
        if (dump.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("pg_dump");
        }
        DataFolder second = new DataFolder(moved.resolveSibling("second"));
        try (Relay relay = new Relay(server)) {
            Sharing.join(second, relay.watched());
            try (Workspace away = Workspace.open(second, NOW::get)) {
                BenchSheet sheet = new BenchSheet(away, technician, RU);
                Measurement row = sheet.rows().stream().filter(draft -> draft.text("place").equals("РВС-9")).findFirst().orElseThrow();
                relay.pull();
                for (Runnable typing : List.<Runnable>of(
                        () -> away.drafts().share(sheet, List.of(row), "sampler", "Пробоотборщик 2", false),
                        () -> away.drafts().enter(technician, row, Drafts.Edit.of(row, "portions.0.temperatureBefore", "19,7")))) {
                    try {
                        typing.run();
                    } catch (Refusal kept) {
                        System.out.println(RU.format(kept.reason()));
                    }
                }
            }
        }
        Files.copy(second.path().resolve("unsent.json"), out.resolve("unsent.json"));
    }

    private static long usual(String sample) {
        return crude(sample, Map.of(), "20 845.0", "20 845.2");
    }

    private static long crude(String sample, Map<String, String> more, String... portions) {
        Map<String, String> entries = new HashMap<>(Map.of("testStandard", "", "standard", "r50.2.076"));
        entries.putAll(more);
        if ("astm-d1298".equals(more.get("testStandard")) || "gost3900-2022".equals(more.get("testStandard"))) {
            entries.remove("standard");
        }
        return bench.test(Kind.HYDROMETER, sample, 1, 1, entries, portions(portions));
    }

    private static List<List<String>> portions(String... portions) {
        return Stream.of(portions).map(portion -> portion.split(" ")).map(portion -> List.of(portion[0], portion[1], portion[0])).toList();
    }

    private static long pycnometer(String sample, String first, String second) {
        return bench.test(Kind.PYCNOMETER, sample, 4, 2, AT_20, List.of(List.of(first), List.of(second)));
    }

    private static long solid(String sample) {
        return bench.test(Kind.SOLID, sample, 7, 3, AT_20, List.of(List.of("34.5210", "47.3150"), List.of("34.1075", "47.3075")));
    }

    private static long twoArm(String sample) {
        return bench.test(Kind.TWO_ARM, sample, 2, 4, AT_20, List.of(List.of("3.2", "3.3", "22.1350"), List.of("4.1", "4.0", "22.1455")));
    }

    private static long densimeter(String sample, long material, String first, String second) {
        return bench.test(Kind.DENSIMETER, sample, material, 2, Map.of("temperature", "20.00"),
                List.of(List.of("true", "true", first), List.of("true", "true", second)));
    }

    private static long study(String subject) {
        return bench.start(Kind.STUDY, Map.of("subject", subject, "material", "1", "place", "РВС-1", "participants", "Лаборант 1",
                "series", Examples.ANNEX_A, "referenceError", "0.2", "hydrometerError", "0.5", "thermometerError", "0.2",
                "beta", "0.0008"), List.of());
    }

    private static long inline(long test) {
        return bench.start(Kind.INLINE, Map.of("place", "Узел учёта 1", "material", "1", "methodError", "0.7", "errorSource", "study",
                "deliverer", "Сторона 1", "receiver", "Сторона 2", "servicer", "Сторона 3"),
                List.of(List.of(String.valueOf(test), "", "", "850.92", "13.4", "0.62", "410"),
                        List.of("", "848.2", "19.8", "853.25", "13.5", "0.61", "405"),
                        List.of("", "848.5", "19.6", "853.08", "13.5", "0.62", "412")));
    }

    private static long combined(String consignment, Long... tests) {
        Map<String, String> entries = new HashMap<>(CombinedTask.citing(List.of(tests)));
        entries.put("consignment", consignment);
        return workspace.measurements().start(technician, Kind.COMBINED, RU, entries).id();
    }

    private static long waterNumber(String empty, String... filled) {
        return bench.start(Kind.WATER_NUMBER, Map.of("temperature", "20.0", "emptyMass", empty), Stream.of(filled).map(List::of).toList());
    }

    private static long line() {
        return bench.start(Kind.TWO_ARM_LINE, Map.of("temperature", "20.0", "emptyMass", "18.2500"),
                List.of(List.of("1.0", "1.0", "23.1702"), List.of("4.0", "4.0", "23.2175"), List.of("7.0", "7.0", "23.2644")));
    }

    private static long check(String reference, String water) {
        return bench.start(Kind.REFERENCE_CHECK, Map.of("temperature", "20.00", "referenceReading", reference, "waterReading", water), List.of());
    }

    private static long record(long id) {
        return workspace.measurements().record(technician, id).id();
    }

    private static long sign(long id) {
        return workspace.protocols().sign(technician, id, PASSWORD, RU).id();
    }

    private static long approve(long id) {
        return workspace.protocols().approve(head, id, PASSWORD).id();
    }
}
