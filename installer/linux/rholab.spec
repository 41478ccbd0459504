# Packs the folder that installer/build has staged, as it is.
%global __os_install_post %{nil}
%global _build_id_links none
%global _binary_payload w6.gzdio

Name: rholab
Version: %{release_version}
Release: 1
Summary: Density of crude oil and petroleum products
License: See /opt/rholab/licenses
AutoReqProv: no
Requires: libc.so.6(GLIBC_2.17)(64bit), libz.so.1()(64bit), libgtk-3.so.0()(64bit), libXtst.so.6()(64bit), libfreetype.so.6()(64bit), libfontconfig.so.1()(64bit)

%description
Guides the hydrometer, pycnometer and densimeter methods of R 50.2.075-2010,
and issues signed protocols as PDF and Excel, offline.

%install
cp -a %{staged}/opt %{staged}/usr %{buildroot}

%files
%defattr(-,root,root,-)
/opt/rholab
/usr/bin/rholab
/usr/share/applications/rholab.desktop
/usr/share/icons/hicolor/*/apps/rholab.*
