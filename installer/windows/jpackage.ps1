# Run on Windows with JDK 17, Maven and WiX 3. Builds a self-contained MSI in target\packages.
$ErrorActionPreference = 'Stop'
Set-Location "$PSScriptRoot\..\.."
mvn -B -q '-Dmaven.test.skip=true' package
if ($LASTEXITCODE) { exit $LASTEXITCODE }

$version = ([xml](Get-Content pom.xml -Encoding UTF8)).project.version
$staged = 'target\jpackage'
Remove-Item $staged -Recurse -ErrorAction Ignore
New-Item $staged -ItemType Directory | Out-Null
Copy-Item target\rholab.jar, target\lib, docs, installer\THIRD-PARTY.md $staged -Recurse
Set-Content target\console.properties 'win-console=true'

jpackage --type msi --name RhoLab --app-version $version --vendor RhoLab --icon icons\rholab.ico `
    --input $staged --main-jar rholab.jar --dest target\packages `
    --add-modules ((Get-Content installer\modules.txt) -join ',') `
    --java-options ((Get-Content installer\window.options | Where-Object { $_ -notlike '#*' }) -join ' ') --add-launcher 'rholab-console=target\console.properties' `
    --win-menu --win-shortcut --win-upgrade-uuid '6b0f3c52-8d0e-4f6b-9a57-3f1d7c2e94a1'
exit $LASTEXITCODE
