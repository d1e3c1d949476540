from nutq.cli import main

raise SystemExit(main())
