-- These find the protocols that rest on a calibration or on a study, without reading every record.
CREATE INDEX measurement_calibration ON measurement (body ->> '$.basis.calibration.id')
    WHERE body ->> '$.basis.calibration.id' IS NOT NULL;

CREATE INDEX measurement_biases ON measurement (body ->> '$.basis.rules.biases')
    WHERE body ->> '$.basis.rules.biases' <> '[]';
