from hazid_desktop.ui.application import main

raise SystemExit(main())
