; The Windows installer, for Inno Setup 6.3 or newer. UNTRIED: it has never been compiled or run.
;     py packaging\bundle.py
;     iscc /DVersion=0.1.0 packaging\windows\hazid-desktop.iss

#ifndef Version
  #error Give the version that "hazid --version" prints, as in /DVersion=0.1.0
#endif

[Setup]
AppId=HAZID Desktop
AppName=HAZID Desktop
AppVersion={#Version}
DefaultDirName={autopf}\HAZID Desktop
DisableProgramGroupPage=yes
; Users of company laptops are seldom administrators.
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\hazid-desktop.exe
OutputDir=..\..\dist
OutputBaseFilename=hazid-desktop-{#Version}-setup
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "ja"; MessagesFile: "compiler:Languages\Japanese.isl"

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; Libraries of a former version must not mix with these.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\..\dist\hazid-desktop\*"; DestDir: "{app}"; Flags: ignoreversion recursesubdirs

[Icons]
Name: "{autoprograms}\HAZID Desktop"; Filename: "{app}\hazid-desktop.exe"
Name: "{autodesktop}\HAZID Desktop"; Filename: "{app}\hazid-desktop.exe"; Tasks: desktopicon

[Registry]
Root: HKA; Subkey: "Software\Classes\.hazid"; ValueType: string; ValueData: "HazidDesktop.Study"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\HazidDesktop.Study"; ValueType: string; ValueData: "HAZID study"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\HazidDesktop.Study\DefaultIcon"; ValueType: string; ValueData: "{app}\hazid-desktop.exe,0"
Root: HKA; Subkey: "Software\Classes\HazidDesktop.Study\shell\open\command"; ValueType: string; ValueData: """{app}\hazid-desktop.exe"" ""%1"""

[Run]
Filename: "{app}\hazid-desktop.exe"; Description: "{cm:LaunchProgram,HAZID Desktop}"; Flags: nowait postinstall skipifsilent
