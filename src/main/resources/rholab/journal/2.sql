-- These find the protocols that rest on a calibration, a study or another test, without reading every record.
CREATE INDEX measurement_calibration ON measurement (body ->> '$.basis.calibration.id')
    WHERE body ->> '$.basis.calibration.id' IS NOT NULL;

CREATE INDEX measurement_biases ON measurement (body ->> '$.basis.rules.biases')
    WHERE body ->> '$.basis.rules.biases' <> '[]';

CREATE INDEX measurement_cited ON measurement (body ->> '$.basis.cited')
    WHERE body ->> '$.basis.cited' IS NOT NULL;
